// Calls a Go solution as LeetCode does. The judge adds the init that calls lcRun.
// judge/src/adapter/calls.hpp describes what is read and written.
package main

// Every name starts with lc, so that the solution may have a function called `time`.
import (
	lcBytes "bytes"
	lcFmt "fmt"
	lcIo "io"
	lcOs "os"
	lcReflect "reflect"
	lcStrings "strings"
	lcTime "time"
)

type lcOrdered interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 |
		~float32 | ~float64 | ~string
}

// As on LeetCode, what the solution prints itself is shown and not judged.
var lcResults = func() *lcOs.File {
	results := lcOs.Stdout
	lcOs.Stdout = lcOs.Stderr
	return results
}()

// The solution's own time starts with its variables, which are set after these.
var lcStarted = lcTime.Now()

func lcRefuse(format string, values ...interface{}) {
	lcFmt.Fprintf(lcOs.Stderr, "leetcode driver: "+format+"\n", values...)
	lcOs.Exit(97)
}

// The constructor returns a design problem's object, or else the function to call.
func lcRun(constructor interface{}, printsResult bool) {
	spent := lcTime.Since(lcStarted)
	var input lcBytes.Buffer
	if info, err := lcOs.Stdin.Stat(); err == nil {
		input.Grow(int(info.Size()) + lcBytes.MinRead)
	}
	lcIo.Copy(&input, lcOs.Stdin)
	if printsResult {
		lcOs.Stdout, _ = lcOs.CreateTemp("", "")
		lcOs.Remove(lcOs.Stdout.Name())
	}
	for in := (&lcReader{text: input.Bytes()}); in.takes("["); spent = 0 {
		text := []byte(`{"calls":[`)
		var instance lcReflect.Value
		for ; !in.takes("]") && in.takes("["); in.takes("]") {
			name, shown := in.quoted(), in.quoted()
			function := lcReflect.ValueOf(constructor)
			if instance.IsValid() {
				function = lcMethod(instance, name)
			}
			arguments := in.arguments(function.Type(), name, len(shown))
			start := lcTime.Now()
			results := function.Call(arguments)
			spent += lcTime.Since(start)
			if !instance.IsValid() {
				instance, results = lcAddressed(results[0]), nil
			} else if printsResult {
				results = []lcReflect.Value{lcReflect.ValueOf(lcTakePrinted())}
			}
			text = lcWriteCall(text, results, arguments, shown)
		}
		lcResults.Write(append(text, lcFmt.Sprintf("],\"seconds\":%f}\n", spent.Seconds())...))
	}
	lcOs.Exit(0)
}

func lcTakePrinted() string {
	size, _ := lcOs.Stdout.Seek(0, lcIo.SeekCurrent)
	text := make([]byte, size)
	lcOs.Stdout.ReadAt(text, 0)
	lcOs.Stdout.Seek(0, lcIo.SeekStart)
	return string(text)
}

// A struct is copied to where its methods can change it.
func lcAddressed(value lcReflect.Value) lcReflect.Value {
	switch value.Kind() {
	case lcReflect.Interface:
		return value.Elem()
	case lcReflect.Ptr:
		return value
	}
	pointer := lcReflect.New(value.Type())
	pointer.Elem().Set(value)
	return pointer
}

var lcMethodNumbers = map[string]int{}

func lcMethod(instance lcReflect.Value, name string) lcReflect.Value {
	if instance.Kind() == lcReflect.Func {
		return instance
	}
	if _, known := lcMethodNumbers[name]; !known {
		method, found := instance.Type().MethodByName(lcStrings.Title(name))
		if !found {
			lcRefuse("it calls %s, and the type has no such method with a capital letter", name)
		}
		lcMethodNumbers[name] = method.Index
	}
	return instance.Method(lcMethodNumbers[name])
}
