// Calls a Go solution as LeetCode does. The judge adds the init that calls lcRun.
// judge/src/adapter/calls.hpp describes what is read and written.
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

// As on LeetCode, what the solution prints itself is shown and not judged.
var lcResults = func() *os.File {
	results := os.Stdout
	os.Stdout = os.Stderr
	return results
}()

// The solution's own time starts with its variables, which are set after these.
var lcStarted = time.Now()

func lcRefuse(format string, values ...interface{}) {
	fmt.Fprintf(os.Stderr, "leetcode driver: "+format+"\n", values...)
	os.Exit(97)
}

// The constructor returns a design problem's object, or else the function to call.
func lcRun(constructor interface{}) {
	spent := time.Since(lcStarted)
	var input bytes.Buffer
	if info, err := os.Stdin.Stat(); err == nil {
		input.Grow(int(info.Size()) + bytes.MinRead)
	}
	io.Copy(&input, os.Stdin)
	for in := (&lcReader{text: input.Bytes()}); in.takes("["); spent = 0 {
		text := []byte(`{"calls":[`)
		var instance reflect.Value
		for ; !in.takes("]") && in.takes("["); in.takes("]") {
			name, shown := in.quoted(), in.quoted()
			function := reflect.ValueOf(constructor)
			if instance.IsValid() {
				function = lcMethod(instance, name)
			}
			arguments := in.arguments(function.Type(), name, len(shown))
			start := time.Now()
			results := function.Call(arguments)
			spent += time.Since(start)
			if !instance.IsValid() {
				instance, results = lcAddressed(results[0]), nil
			}
			text = lcWriteCall(text, results, arguments, shown)
		}
		lcResults.Write(append(text, fmt.Sprintf("],\"seconds\":%f}\n", spent.Seconds())...))
	}
	os.Exit(0)
}

// A struct is copied to where its methods can change it.
func lcAddressed(value reflect.Value) reflect.Value {
	switch value.Kind() {
	case reflect.Interface:
		return value.Elem()
	case reflect.Ptr:
		return value
	}
	pointer := reflect.New(value.Type())
	pointer.Elem().Set(value)
	return pointer
}

var lcMethodNumbers = map[string]int{}

func lcMethod(instance reflect.Value, name string) reflect.Value {
	if instance.Kind() == reflect.Func {
		return instance
	}
	if _, known := lcMethodNumbers[name]; !known {
		method, found := instance.Type().MethodByName(strings.Title(name))
		if !found {
			lcRefuse("it calls %s, and the type has no such method with a capital letter", name)
		}
		lcMethodNumbers[name] = method.Index
	}
	return instance.Method(lcMethodNumbers[name])
}
