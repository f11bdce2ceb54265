package main

import (
	lcFmt "fmt"
	lcReflect "reflect"
	lcStrconv "strconv"
)

// Appends the start of an item, after a comma if one is needed.
func lcItem(text []byte, start string) []byte {
	if text[len(text)-1] != '[' {
		text = append(text, ',')
	}
	return append(text, start...)
}

func lcWriteCall(text []byte, results, arguments []lcReflect.Value, shown string) []byte {
	switch len(results) {
	case 0:
		text = lcItem(text, "[null")
	case 1:
		text = lcWrite(lcItem(text, "["), results[0])
	default:
		lcRefuse("a function with several results is not supported")
	}
	for i, argument := range arguments {
		if shown[i] == '+' {
			text = lcWrite(text, argument)
		}
	}
	return append(text, ']')
}

// Appends the value as JSON. On LeetCode, a byte is a letter.
func lcWrite(text []byte, value lcReflect.Value) []byte {
	switch kind := value.Kind(); {
	case kind == lcReflect.Uint8:
		return lcQuote(text, string([]byte{byte(value.Uint())}))
	case value.CanInt():
		return lcStrconv.AppendInt(lcItem(text, ""), value.Int(), 10)
	case value.CanUint():
		return lcStrconv.AppendUint(lcItem(text, ""), value.Uint(), 10)
	case value.CanFloat():
		return lcStrconv.AppendFloat(lcItem(text, ""), value.Float(), 'e', -1, 64)
	case kind == lcReflect.Bool:
		return lcStrconv.AppendBool(lcItem(text, ""), value.Bool())
	case kind == lcReflect.String:
		return lcQuote(text, value.String())
	case kind == lcReflect.Slice:
		text = lcItem(text, "[")
		for i := 0; i < value.Len(); i++ {
			text = lcWrite(text, value.Index(i))
		}
		return append(text, ']')
	}
	return lcWriteNodes(text, value)
}

func lcWriteNodes(text []byte, root lcReflect.Value) []byte {
	links, numbers := lcLinks(root.Type()), map[uintptr]int{0: 0}
	var nodes []lcReflect.Value
	numberOf := func(node lcReflect.Value) int {
		if _, known := numbers[node.Pointer()]; !known {
			nodes = append(nodes, node.Elem())
			numbers[node.Pointer()] = len(nodes)
		}
		return numbers[node.Pointer()]
	}
	numberOf(root)
	text = lcItem(text, `{"@`+root.Type().Elem().Name()+`":[`)
	for i := 0; i < len(nodes); i++ {
		text = lcWrite(text, nodes[i].FieldByName("Val"))
		for _, link := range links {
			text = lcItem(text, lcStrconv.Itoa(numberOf(nodes[i].FieldByName(link))))
		}
	}
	return append(text, "]}"...)
}

func lcQuote(text []byte, plain string) []byte {
	text = lcItem(text, `"`)
	for _, letter := range []byte(plain) {
		if letter < ' ' || letter == '"' || letter == '\\' {
			text = append(text, lcFmt.Sprintf(`\u%04x`, letter)...)
		} else {
			text = append(text, letter)
		}
	}
	return append(text, '"')
}
