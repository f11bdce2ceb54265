// Calls a Go solution as LeetCode does. The judge adds the main that calls lcCall or lcDesign.
package main

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"reflect"
	"strings"
	"time"
)

type lcOrdered interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 |
		~float32 | ~float64 | ~string
}

// As on the site, what the solution prints itself is shown and not judged.
var lcResults = func() *os.File {
	results := os.Stdout
	os.Stdout = os.Stderr
	return results
}()

// The solution's own time starts with its variables, which are set after these.
var lcStarted = time.Now()
var lcSolutionTime time.Duration

func lcTimed(function reflect.Value, arguments []reflect.Value) []reflect.Value {
	start := time.Now()
	results := function.Call(arguments)
	lcSolutionTime += time.Since(start)
	return results
}

func lcReport(lines []byte) {
	os.WriteFile(os.Args[1], append(lines, fmt.Sprintf("t%f\n", lcSolutionTime.Seconds())...), 0o644)
}

// The judge knows this prefix and exit code as a case that cannot be judged.
func lcRefuse(format string, values ...interface{}) {
	fmt.Fprintf(os.Stderr, "leetcode driver: "+format+"\n", values...)
	os.Exit(97)
}

func lcInput() *lcReader {
	lcSolutionTime = time.Since(lcStarted)
	var text bytes.Buffer
	if info, err := os.Stdin.Stat(); err == nil {
		text.Grow(int(info.Size()) + bytes.MinRead)
	}
	io.Copy(&text, os.Stdin)
	return &lcReader{text: text.Bytes()}
}

// A list or a string as it is now. Nodes are left out, as they may have a cycle.
func lcShown(value reflect.Value) []byte {
	plain := value.Kind() == reflect.Slice || value.Kind() == reflect.String
	if !plain || strings.Contains(value.Type().String(), "*") {
		return nil
	}
	return lcWrite(nil, value)
}

func lcCall(function interface{}) {
	target, in := reflect.ValueOf(function), lcInput()
	arguments := make([]reflect.Value, target.Type().NumIn())
	before := make([][]byte, len(arguments))
	for i := range arguments {
		arguments[i] = in.value(target.Type().In(i))
		before[i] = lcShown(arguments[i])
	}
	in.expectEnd()
	results := lcTimed(target, arguments)
	inPlace := len(results) == 0 && len(arguments) > 0
	if inPlace {
		results = arguments[:1]
	}
	var report []byte
	for i, argument := range arguments {
		after, changed := lcShown(argument), byte('0')
		if !bytes.Equal(after, before[i]) && !(inPlace && i == 0) {
			changed = '1'
		}
		if len(os.Args) < 3 {
			after = nil
		}
		report = append(append(append(report, changed), after...), '\n')
	}
	lcReport(report)
	lcResults.Write(append(lcResult(nil, results), '\n'))
}

func lcResult(text []byte, results []reflect.Value) []byte {
	if len(results) > 1 {
		lcRefuse("a function with several results is not supported")
	}
	if len(results) == 0 {
		return append(text, "null"...)
	}
	return lcWrite(text, results[0])
}

func lcDesign(constructor interface{}) {
	in := lcInput()
	names := in.value(reflect.TypeOf([]string{})).Interface().([]string)
	methods := map[string]reflect.Value{}
	var instance reflect.Value
	text := []byte("[null")
	for i, name := range names {
		if !in.another(i == 0) {
			lcRefuse("the two lists must be of one length")
		}
		if i == 0 {
			instance = in.apply(reflect.ValueOf(constructor), name)[0]
			if instance.Kind() != reflect.Ptr {
				pointer := reflect.New(instance.Type())
				pointer.Elem().Set(instance)
				instance = pointer
			}
			continue
		}
		if !methods[name].IsValid() && name != "" {
			methods[name] = instance.MethodByName(strings.ToUpper(name[:1]) + name[1:])
		}
		if !methods[name].IsValid() {
			lcRefuse("it calls %s, and the type has no such method with a capital letter", name)
		}
		text = lcResult(append(text, ','), in.apply(methods[name], name))
	}
	if len(names) == 0 || in.another(false) {
		lcRefuse("the two lists must be of one length, and not empty")
	}
	in.expectEnd()
	lcReport(nil)
	lcResults.Write(append(text, "]\n"...))
}

// Calls the function on the list of arguments that comes next.
func (in *lcReader) apply(function reflect.Value, name string) []reflect.Value {
	var arguments []reflect.Value
	kind := function.Type()
	more := in.another(true)
	for ; more && len(arguments) < kind.NumIn(); more = in.another(false) {
		arguments = append(arguments, in.value(kind.In(len(arguments))))
	}
	if more || len(arguments) < kind.NumIn() {
		lcRefuse("it does not call %s with the %d arguments that it takes", name, kind.NumIn())
	}
	return lcTimed(function, arguments)
}
