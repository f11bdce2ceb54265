package main

import (
	lcBytes "bytes"
	lcJson "encoding/json"
	lcReflect "reflect"
	lcStrconv "strconv"
)

// Reads JSON values straight into the types that a function takes.
type lcReader struct {
	text         []byte
	at, argument int
}

func (in *lcReader) require(holds bool, wanted string) {
	if !holds {
		lcRefuse("expected %s in argument %d", wanted, in.argument)
	}
}

func (in *lcReader) peek() byte {
	for ; in.at < len(in.text); in.at++ {
		if in.text[in.at] != ',' && in.text[in.at] != '\n' {
			return in.text[in.at]
		}
	}
	return 0
}

func (in *lcReader) takes(word string) bool {
	found := in.peek() == word[0] && lcBytes.HasPrefix(in.text[in.at:], []byte(word))
	if found {
		in.at += len(word)
	}
	return found
}

func (in *lcReader) word() string {
	in.peek()
	start := in.at
	for in.text[in.at] != ',' && in.text[in.at] != ']' {
		in.at++
	}
	return string(in.text[start:in.at])
}

func (in *lcReader) quoted() (plain string) {
	in.require(in.takes(`"`), "a string")
	start, escaped := in.at, false
	for ; in.text[in.at] != '"'; in.at++ {
		if in.text[in.at] == '\\' {
			escaped = true
			in.at++
		}
	}
	in.at++
	if !escaped {
		return string(in.text[start : in.at-1])
	}
	in.require(lcJson.Unmarshal(in.text[start-1:in.at], &plain) == nil, "a string")
	return plain
}

func (in *lcReader) arguments(function lcReflect.Type, name string, count int) []lcReflect.Value {
	if count != function.NumIn() {
		lcRefuse("it does not call %s with the %d arguments that it takes", name, function.NumIn())
	}
	values := make([]lcReflect.Value, count)
	for i := range values {
		in.argument, values[i] = i+1, lcReflect.New(function.In(i)).Elem()
		in.read(values[i])
	}
	return values
}

func (in *lcReader) read(value lcReflect.Value) {
	switch kind := value.Kind(); {
	case kind == lcReflect.Uint8 && in.peek() == '"':
		letter := in.quoted()
		in.require(len(letter) == 1, "one letter")
		value.SetUint(uint64(letter[0]))
	case value.CanInt():
		number, err := lcStrconv.ParseInt(in.word(), 10, value.Type().Bits())
		in.require(err == nil, "a whole number that fits its type")
		value.SetInt(number)
	case value.CanUint():
		number, err := lcStrconv.ParseUint(in.word(), 10, value.Type().Bits())
		in.require(err == nil, "a whole number that fits its type")
		value.SetUint(number)
	case value.CanFloat():
		number, err := lcStrconv.ParseFloat(in.word(), 64)
		in.require(err == nil, "a number")
		value.SetFloat(number)
	case kind == lcReflect.Bool:
		value.SetBool(in.takes("true"))
		in.require(value.Bool() || in.takes("false"), "true or false")
	case kind == lcReflect.String || (kind == lcReflect.Slice && in.peek() == '"'):
		text := lcReflect.ValueOf(in.quoted())
		in.require(text.CanConvert(value.Type()), "a list")
		value.Set(text.Convert(value.Type()))
	case kind == lcReflect.Slice:
		in.list(value)
	default:
		in.nodes(value)
	}
}

// As on LeetCode, the slice has no spare capacity.
func (in *lcReader) list(value lcReflect.Value) {
	items, count := lcReflect.MakeSlice(value.Type(), 2, 2), 0
	for in.require(in.takes("["), "a list"); !in.takes("]"); count++ {
		if count == items.Len() {
			items = lcReflect.AppendSlice(items, lcReflect.MakeSlice(value.Type(), count, count))
		}
		in.read(items.Index(count))
	}
	value.Set(items.Slice3(0, count, count))
}

// The names of a node's links. A solution may define the two types itself.
func lcLinks(kind lcReflect.Type) []string {
	switch kind.String() {
	case "*main.TreeNode":
		return []string{"Left", "Right"}
	case "*main.ListNode":
		return []string{"Next"}
	}
	lcRefuse("the type %s is not supported", kind)
	return nil
}

func (in *lcReader) nodes(root lcReflect.Value) {
	links := lcLinks(root.Type())
	in.require(in.takes("["), "a list")
	slots := []lcReflect.Value{root}
	for i := 0; !in.takes("]"); i++ {
		if in.takes("null") {
			continue
		}
		node := lcReflect.New(root.Type().Elem())
		slots[i].Set(node)
		in.read(node.Elem().FieldByName("Val"))
		for _, link := range links {
			slots = append(slots, node.Elem().FieldByName(link))
		}
	}
}
