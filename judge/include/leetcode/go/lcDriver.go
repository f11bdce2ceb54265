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
	lcSyscall "syscall"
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

func lcProcessorTime() lcTime.Duration {
	var usage lcSyscall.Rusage
	lcSyscall.Getrusage(lcSyscall.RUSAGE_SELF, &usage)
	return lcTime.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

// The solution's own time starts with its variables, which are set after these.
var lcStarted = lcProcessorTime()

type lcFunctions map[string]interface{}

func lcRefuse(format string, values ...interface{}) {
	lcFmt.Fprintf(lcOs.Stderr, "leetcode driver: "+format+"\n", values...)
	lcOs.Exit(97)
}

// The constructor returns a design problem's object, or else the lcFunctions to call.
func lcRun(constructor interface{}) {
	spent := lcProcessorTime() - lcStarted
	var input lcBytes.Buffer
	if info, err := lcOs.Stdin.Stat(); err == nil {
		input.Grow(int(info.Size()) + lcBytes.MinRead)
	}
	lcIo.Copy(&input, lcOs.Stdin)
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
			start := lcProcessorTime()
			results := function.Call(arguments)
			spent += lcProcessorTime() - start
			if !instance.IsValid() {
				instance, results = lcAddressed(results[0]), nil
			}
			text = lcWriteCall(text, results, arguments, shown)
		}
		lcResults.Write(append(text, lcFmt.Sprintf("],\"seconds\":%f}\n", spent.Seconds())...))
	}
	lcOs.Exit(0)
}

// For a function whose result is the whole numbers that it prints between these two calls.
func lcKeepPrinted() {
	if lcOs.Stdout == lcOs.Stderr {
		lcOs.Stdout, _ = lcOs.CreateTemp("", "")
		lcOs.Remove(lcOs.Stdout.Name())
	}
	lcOs.Stdout.Seek(0, lcIo.SeekStart)
}

func lcTakePrinted() string {
	size, _ := lcOs.Stdout.Seek(0, lcIo.SeekCurrent)
	text := make([]byte, size)
	lcOs.Stdout.ReadAt(text, 0)
	isOther := func(letter rune) bool { return letter != '-' && (letter < '0' || letter > '9') }
	return string(lcBytes.Join(lcBytes.FieldsFunc(text, isOther), []byte(" ")))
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
	if instance.Type() == lcReflect.TypeOf(lcFunctions(nil)) {
		return lcReflect.ValueOf(instance.Interface().(lcFunctions)[name])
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
