package latex

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/markup/scan"
)

// A stroke is what TikZ's options say of a line.
type stroke struct {
	tipAtStart, tipAtEnd bool
	isDrawn, isInvisible bool
	isLoop               bool
	label                string // with commas between several
}

func (t *tex) addLabel(s *stroke, text string) {
	if s.label != "" && t.Spend(len(s.label)) {
		text = s.label + "," + text
	}
	s.label = text
}

// styled applies options, and the styles that they name.
func (t *tex) styled(s stroke, options tokens) stroke {
	if len(options) == 0 || !t.Spend(len(options)) || !t.Enter() {
		return s
	}
	defer t.Leave()
	for _, option := range options.split(character(",")) {
		key, value := option.trimmed(), tokens(nil)
		if label, quoted := key.enclosed(`"`, `"`); quoted {
			t.addLabel(&s, t.text(label))
			continue
		}
		if at := key.find(character("=")); at >= 0 {
			key, value = key[:at], key[at+1:]
		}
		switch name := key.String(); {
		case t.styles[name] != nil:
			s = t.styled(s, t.styles[name])
		case name == "edge label" || name == "edge label'":
			t.addLabel(&s, t.text(value))
		case name == "edge node":
			value = value.argument()
			t.addLabel(&s, t.text(value[max(value.find(token.isOpen), 0):]))
		case name == "draw" || name == "state":
			s.isDrawn, s.isInvisible = true, scan.IsListed(value.String(), "none white")
		case name == "opacity":
			s.isInvisible = value.String() == "0"
		case name == "pre" || name == "post":
			s.tipAtStart, s.tipAtEnd = name == "pre", name == "post"
		case name == "loop" || strings.HasPrefix(name, "loop "):
			s.isLoop = true
		case name == "arrows":
			s.setTips(value.unwrapped())
		case value == nil:
			s.setTips(key)
		}
	}
	return s
}

// unwrapped drops the braces round a whole value.
func (ts tokens) unwrapped() tokens {
	rest := ts.trimmed()
	if inner := rest.argument(); ts.trimmed().startsGroup() && len(rest.trimmed()) == 0 {
		return inner
	}
	return ts
}

// setTips reads an option such as ->, latex- or {Stealth}-{Stealth}.
func (s *stroke) setTips(option tokens) {
	dash := option.find(character("-"))
	if dash < 0 {
		return
	}
	isTip := func(end tokens, sign string) bool {
		return slices.ContainsFunc(end, func(t token) bool {
			return t.is(sign) || scan.IsListed(strings.ToLower(t.text), "latex stealth to triangle angle barb rightarrow")
		})
	}
	if start, end := isTip(option[:dash], "<"), isTip(option[dash+1:], ">"); start || end {
		s.tipAtStart, s.tipAtEnd = start, end
	}
}

// learnStyle takes in the definition name/.style={…} whose slash is source[at].
func (r *Reader) learnStyle(source tokens, at int) {
	const longestName = 12 // tokens
	start := at
	for start > max(at-longestName, 0) && source[start-1].kind != openToken && !scan.IsListed(source[start-1].text, ", [") {
		start--
	}
	rest := source[at+1:]
	if !rest.accept(".") {
		return
	}
	isAppended := rest.accept("append")
	if rest = rest.trimmed(); !rest.accept("style") {
		return
	}
	if rest = rest.trimmed(); rest.accept("=") {
		r.defineStyle(source[start:at].String(), rest.argument(), isAppended)
	}
}

// oldStyle takes what follows \tikzstyle: {name}=[…].
func oldStyle(rest *tokens) (name string, options tokens) {
	name = rest.argument().String()
	*rest = rest.trimmed()
	rest.accept("+")
	rest.accept("=")
	options, _ = rest.option()
	return name, options
}

func (r *Reader) defineStyle(name string, options tokens, isAppended bool) {
	if r.styles == nil {
		r.styles = map[string]tokens{}
	}
	if isAppended && r.Spend(len(r.styles[name])) {
		options = slices.Concat(r.styles[name], tokens{{text: ","}}, options)
	}
	if name == "state" { // the automata library draws it, whatever is added
		options = slices.Concat(tokens{{text: "draw"}, {text: ","}}, options)
	}
	r.styles[name] = options
}
