package main

import (
	"fmt"
	"reflect"
	"strconv"
	"strings"
)

// Appends the value as the site prints it. A byte is a letter there.
func lcWrite(text []byte, value reflect.Value) []byte {
	switch kind := value.Kind(); {
	case kind == reflect.Uint8:
		return lcQuote(text, string([]byte{byte(value.Uint())}))
	case value.CanInt():
		return strconv.AppendInt(text, value.Int(), 10)
	case value.CanUint():
		return strconv.AppendUint(text, value.Uint(), 10)
	case value.CanFloat():
		return strconv.AppendFloat(text, value.Float(), 'f', 5, 64)
	case kind == reflect.Bool:
		return strconv.AppendBool(text, value.Bool())
	case kind == reflect.String:
		return lcQuote(text, value.String())
	case kind == reflect.Slice:
		text = append(text, '[')
		for i := 0; i < value.Len(); i++ {
			if i > 0 {
				text = append(text, ',')
			}
			text = lcWrite(text, value.Index(i))
		}
		return append(text, ']')
	}
	return lcWriteNodes(text, value)
}

func lcWriteNodes(text []byte, root reflect.Value) []byte {
	links, order, seen := lcLinks(root.Type()), []reflect.Value{root}, map[uintptr]bool{}
	text = append(text, '[')
	end := len(text) // of the last value, after which no null is shown
	for i := 0; i < len(order); i++ {
		node := order[i]
		if node.IsNil() {
			text = append(text, "null,"...)
			continue
		}
		if len(links) == 1 && seen[node.Pointer()] {
			panic("the returned list has a cycle")
		}
		seen[node.Pointer()] = true
		text = append(lcWrite(text, node.Elem().FieldByName("Val")), ',')
		end = len(text) - 1
		for _, link := range links {
			order = append(order, node.Elem().FieldByName(link))
		}
	}
	return append(text[:end], ']')
}

func lcQuote(text []byte, plain string) []byte {
	text = append(text, '"')
	for _, letter := range []byte(plain) {
		if special := strings.IndexByte("\"\\\b\f\n\r\t", letter); special >= 0 {
			text = append(text, '\\', `"\bfnrt`[special])
		} else if letter < ' ' {
			text = append(text, fmt.Sprintf(`\u%04x`, letter)...)
		} else {
			text = append(text, letter)
		}
	}
	return append(text, '"')
}
