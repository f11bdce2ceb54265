// Prints what the source on standard input declares, as Go's own parser reads it.
package main

import (
	"encoding/json"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"path"
	"strings"
)

type object = map[string]interface{}

// The packages that LeetCode imports for a solution that uses them.
const standard = `bufio bytes cmp container/heap container/list container/ring errors fmt hash/fnv
	index/suffixarray io maps math math/big math/bits math/cmplx math/rand os reflect regexp runtime
	runtime/debug slices sort strconv strings sync time unicode unicode/utf8`

func missingImports(file *ast.File) (missing []string) {
	unknown := map[string]bool{}
	for _, name := range file.Unresolved {
		unknown[name.Name] = true
	}
	for _, given := range file.Imports {
		if given.Name == nil {
			delete(unknown, path.Base(strings.Trim(given.Path.Value, "\"`")))
		} else {
			delete(unknown, given.Name.Name)
		}
	}
	for _, each := range strings.Fields(standard) {
		if unknown[path.Base(each)] {
			missing = append(missing, each)
		}
	}
	return missing
}

// The examples call a method by a name that starts in lower case.
func methodName(name string) string { return strings.ToLower(name[:1]) + name[1:] }

func described(function *ast.FuncDecl) object {
	var parameters []object
	for _, field := range function.Type.Params.List {
		if field.Names == nil {
			field.Names = []*ast.Ident{{}}
		}
		for _, name := range field.Names {
			parameters = append(parameters, object{"type": types.ExprString(field.Type), "name": name.Name})
		}
	}
	var uses []string
	ast.Inspect(function, func(node ast.Node) bool {
		if name, ok := node.(*ast.Ident); ok && name.Obj != nil && name.Obj.Kind == ast.Fun {
			uses = append(uses, name.Name)
		} else if member, ok := node.(*ast.SelectorExpr); ok && function.Recv != nil {
			uses = append(uses, "."+methodName(member.Sel.Name))
		}
		return true
	})
	owner, name, result := "", function.Name.Name, "void"
	if function.Recv.NumFields() > 0 {
		owner, name = strings.TrimPrefix(types.ExprString(function.Recv.List[0].Type), "*"), methodName(name)
	}
	if function.Type.Results.NumFields() > 0 {
		result = types.ExprString(function.Type.Results.List[0].Type)
	}
	if function.Type.Results.NumFields() > 1 {
		result += ", several_results"
	}
	return object{"owner": owner, "name": name, "result": result, "public": name != "Constructor",
		"parameters": parameters, "uses": uses}
}

func readsInput(file *ast.File) (reads bool) {
	ast.Inspect(file, func(node ast.Node) bool {
		if member, ok := node.(*ast.SelectorExpr); ok {
			name := types.ExprString(member)
			reads = reads || strings.HasSuffix(name, ".Stdin") || strings.HasPrefix(name, "fmt.Scan")
		}
		return true
	})
	return reads
}

func main() {
	source, _ := io.ReadAll(os.Stdin)
	if _, err := parser.ParseFile(token.NewFileSet(), "", source, parser.PackageClauseOnly); err != nil {
		source = append([]byte("package main;"), source...)
	}
	file, err := parser.ParseFile(token.NewFileSet(), "", source, 0)
	if err != nil {
		json.NewEncoder(os.Stdout).Encode(object{"has_main": true})
		return
	}
	var functions []object
	for _, declaration := range file.Decls {
		function, ok := declaration.(*ast.FuncDecl)
		if ok && (function.Recv != nil || (function.Name.Name != "main" && function.Name.Name != "init")) {
			functions = append(functions, described(function))
		}
	}
	var classes []object
	var names []string
	for name, defined := range file.Scope.Objects {
		names = append(names, name)
		if defined.Kind == ast.Typ {
			classes = append(classes, object{"name": name})
		}
	}
	json.NewEncoder(os.Stdout).Encode(object{"classes": classes, "functions": functions, "names": names,
		"reads_input": readsInput(file), "imports": missingImports(file), "has_main": file.Scope.Lookup("main") != nil})
}
