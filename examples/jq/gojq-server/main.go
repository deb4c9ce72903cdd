// gojq's parser as a server for difftest. It runs no program and reads no module.
package main

import (
	"encoding/json"
	"fmt"
	"log"
	"os"
	"reflect"
	"strings"

	"github.com/itchyny/gojq"
)

type object = map[string]any

func main() {
	requests, answers := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	for requests.More() {
		var request struct{ Path string }
		check(requests.Decode(&request))
		source, err := os.ReadFile(request.Path)
		check(err)
		check(answers.Encode(answer(string(source))))
	}
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

// Only short sources are compared by output. Printing a deep tree is slow, and the parser would be blamed.
const longestShown = 200

func answer(source string) object {
	query, err := gojq.Parse(source)
	if err != nil {
		return object{"valid": false, "diagnostics": []object{{"message": err.Error()}}}
	}
	if len(source) > longestShown {
		return object{"valid": true}
	}
	return object{"valid": true, "output": show(query)}
}

// show writes a node without the source's brackets, so that one grouping has one output.
func show(node any) string {
	switch node := node.(type) {
	case *gojq.Query:
		if reflect.DeepEqual(node, &gojq.Query{Term: node.Term}) && node.Term != nil {
			return show(node.Term)
		}
	case *gojq.Term:
		if last := len(node.SuffixList) - 1; last >= 0 {
			operand := *node
			operand.SuffixList = node.SuffixList[:last]
			return "(" + show(&operand) + " " + show(node.SuffixList[last]) + ")"
		}
		if node.Type == gojq.TermTypeQuery {
			return show(node.Query)
		}
	}

	var parts []string
	switch value := reflect.Indirect(reflect.ValueOf(node)); value.Kind() {
	case reflect.Struct:
		for i := 0; i < value.NumField(); i++ {
			if field := value.Field(i); !field.IsZero() && !(field.Kind() == reflect.Slice && field.Len() == 0) {
				parts = append(parts, value.Type().Field(i).Name+":"+show(field.Interface()))
			}
		}
	case reflect.Slice:
		for i := 0; i < value.Len(); i++ {
			parts = append(parts, show(value.Index(i).Interface()))
		}
	default:
		return fmt.Sprintf("%#v", node)
	}
	return "(" + strings.Join(parts, " ") + ")"
}
