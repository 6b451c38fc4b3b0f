package traces

import (
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/vocab"
)

// sortLine sorts the fields of a line by what they hold. Only within a trace may the input lack its end marker.
func sortLine(page *ink.Page, line *layout.Line, within bool) (row, bool) {
	if !within && !mayBeRow(page, line.Text) {
		return row{}, false
	}
	if lead, rest, ok := strings.Cut(line.Text, ": "); ok && !strings.ContainsAny(lead, "$#|") {
		// The action, or a word such as "start", may stand before its configuration.
		acts := len(readDeed(page, lead).Text) > 1
		if acts || vocab.Of(lead).Has(vocab.Initial) {
			r, ok := sortConfiguration(page, &layout.Line{Pos: line.Pos, Text: rest}, within)
			if ok && r.actions == nil {
				r.actions = []string{lead}[:oneIf(acts)]
				return r, true
			}
		}
	}
	return sortConfiguration(page, line, within)
}

// sortConfiguration tries each way to cut a line, first for an input with its end marker.
func sortConfiguration(page *ink.Page, line *layout.Line, within bool) (row, bool) {
	for _, lax := range [...]bool{false, true} {
		var first row
		for _, cut := range cuts {
			r, ok := sortFields(page, cut(page, line), lax)
			// A lone end marker may be the bottom of the stack, so a cut that finds more input is better.
			if r.pos = line.Pos; ok && (len(r.input) > 1 || len(r.stacks) > 0) {
				return r, true
			} else if ok && first.input == "" {
				first = r
			}
		}
		if first.input != "" || !within {
			return first, first.input != ""
		}
	}
	return row{}, false
}

// actionAlone reads a line such as the closing "accept". Only a row that still lacks its action takes a production.
func actionAlone(page *ink.Page, line *layout.Line, isDue bool) (row, bool) {
	text := strings.Trim(line.Text, " \t|")
	d := readDeed(page, text)
	isShort := len(text) < 24 && d.Rule == nil
	completes := isDue && !d.twice && !showsStack(page, strings.Replace(text, d.Text, "", 1))
	isAlone := isShort || completes
	return row{pos: line.Pos, actions: []string{text}}, isAlone && d.Kind != answer.NoAction && !strings.ContainsAny(text, "$#")
}

// mayBeRow is a quick test that most lines fail: a row has an end marker, and no rule or set before it.
func mayBeRow(page *ink.Page, text string) bool {
	end := lastEndMarker(text)
	if end < 0 {
		return false
	}
	before := text[:end]
	hasRule := strings.Contains(before, "→") || strings.Contains(before, "->") || strings.Contains(before, "::=")
	return !hasRule && (page.Names("{") || !strings.Contains(before, "{"))
}

// lastEndMarker gives its place, or -1.
func lastEndMarker(text string) int {
	end := -1
	for _, marker := range [...]string{"$", "#", "⊣", "↓", "⊥", "EOF", "eof"} {
		if strings.Contains(text, marker) {
			end = max(end, strings.LastIndex(text, marker))
		}
	}
	return end
}

// findInput gives the field that is the input: the longest with an end marker or, if lax, the last that could be.
func findInput(page *ink.Page, fields []string, lax bool) int {
	at, best := -1, -1
	for i, text := range fields {
		in, ok := readInput(page, text)
		isSettled := at > 0 && (best >= mostSteps || i == len(fields)-1)
		mayAct := !in.ended && (isSettled || lax)
		acts := mayAct && len(readDeed(page, text).Text) > 1
		if acts && isSettled {
			break
		}
		score := i
		if in.ended {
			score = mostSteps + len(in.symbols)
		}
		if in.pending && i+1 < len(fields) && strings.ContainsAny(strings.Join(fields[i+1:], ""), "$#") {
			continue // a stack with its bottom on the right
		}
		mayBeUnmarked := lax && !acts
		lacksMarker := mayBeUnmarked && (i > 0 || statesComeSecond(page, fields))
		mayBe := ok && (in.ended || lacksMarker)
		if mayBe && score >= best {
			at, best = i, score
		}
	}
	return at
}

func statesComeSecond(page *ink.Page, fields []string) bool {
	return len(fields) > 1 && strings.ContainsAny(fields[1], digits) && len(readDeed(page, fields[1]).Text) < 2
}

func sortFields(page *ink.Page, fields []string, lax bool) (r row, ok bool) {
	at := findInput(page, fields, lax)
	if at < 0 || len(fields) < 2 {
		return r, false
	}
	r.input = fields[at]
	stacks := laxStackReader(page, fields...)
	for i, text := range fields {
		isStack := stacks.isStack(text)
		hasBottom := isStack && strings.IndexAny(text, "$#"+digits) == 0
		acts := !hasBottom && readDeed(page, text).Kind != answer.NoAction
		mayBeStack := !acts || i == at-1 || !strings.Contains(text, " ")
		isBefore := i < at && mayBeStack
		isMiddle := i == 1 && len(fields) > 2
		isAfter := at == 0 && (!acts || isMiddle)
		switch {
		case i == at:
		case isStack && (isBefore || isAfter):
			r.put(stack, text)
		case acts || i > at:
			r.put(action, text)
		default:
			return r, false
		}
	}
	return r, true
}
