// Package syntax reads and writes the text of words and of the labels in them. It is Spot's syntax.
package syntax

import "strings"

var escaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

// Quote puts text in double quotes, as words and HOA do.
func Quote(text string) string { return `"` + escaper.Replace(text) + `"` }

// Unquote reads the quoted string at the start of text, and returns it with the length it had there.
// The length is zero if the closing quote is missing.
func Unquote(text string) (content string, length int) {
	if end := strings.IndexAny(text[1:], `"\`); end >= 0 && text[1+end] == '"' {
		return text[1 : 1+end], end + 2
	}
	var unescaped []byte
	for i := 1; i < len(text); i++ {
		switch {
		case text[i] == '"':
			return string(unescaped), i + 1
		case text[i] == '\\' && i+1 < len(text):
			i++
		}
		unescaped = append(unescaped, text[i])
	}
	return "", 0
}

// Symbol returns a symbol as it is written in a word.
func Symbol(name string) string {
	if name == "" || bareLength(name) < len(name) {
		return Quote(name)
	}
	return name
}

// Proposition returns a proposition as it is written in a word. Bare, a capital or a digit in front
// would be an operator or a constant to Spot.
func Proposition(name string) string {
	if name == "" || name == "true" || name == "false" || name == "xor" {
		return Quote(name)
	}
	if first := name[0]; first != '_' && (first < 'a' || first > 'z') {
		return Quote(name)
	}
	return Symbol(name)
}

func bareLength(text string) int {
	for i := range len(text) {
		if c := text[i]; c != '_' && (c < '0' || c > '9') && (c|0x20 < 'a' || c|0x20 > 'z') {
			return i
		}
	}
	return len(text)
}
