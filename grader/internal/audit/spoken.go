package audit

import (
	"regexp"
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// checkMentions doubts an answer in words that is charged for leaving out a state which it names.
func (p *proof) checkMentions() {
	if !p.wants.IsSpoken() {
		return
	}
	for _, row := range p.mark.Detail.Written.Rows {
		charged := row.Name.Sign == result.Omitted && !row.Name.Carried
		if !charged || p.lists(row.Name.Text) || !strings.ContainsAny(row.Name.Text, "0123456789") {
			continue
		}
		for i := range p.Ink {
			if line := &p.Ink[i]; p.isOn(line) && namesState(line, row.Name.Text) {
				p.object(line)
			}
		}
	}
}

// lists reports whether the answer has a state, in any of its rows.
func (p *proof) lists(state string) bool {
	return slices.ContainsFunc(p.mark.Detail.Written.Rows, func(row result.Row) bool {
		return row.Name.Text == state && row.Name.Sign != result.Omitted
	})
}

// namesState reports whether what was read of a line has a state's number.
func namesState(line *ledger.Line, name string) bool {
	signs := signsOf(name)
	return len(signs) > 0 && slices.ContainsFunc(line.Runs, func(run ledger.Run) bool {
		return run.Role == ledger.Answer && slices.Contains(signsOf(line.Text[run.From:run.To]), signs[len(signs)-1])
	})
}

// checkOwnID doubts an answer in words that opens with its own id, which may have been read as a state.
func (p *proof) checkOwnID() {
	first, _, _ := strings.Cut(strings.TrimSpace(p.Text), " ")
	if p.wants.IsSpoken() && strings.EqualFold(strings.TrimLeft(first, "qQdD"), strings.TrimLeft(p.Question.ID, "qQdD")) && !p.isHeaded() {
		p.reasons = append(p.reasons, answer.Doubt{Reason: answer.Ambiguous, Pos: p.Pos, Text: first})
	}
}

// counted matches a number just before the kind of a conflict, as in "0 shift/reduce".
var counted = regexp.MustCompile(`(?im)(^|[,;:] *)\d+ +[sr]\pL* ?[-/] ?r\pL*\b`)

// checkCounted doubts a conflict that is not there, if its state's number may only count conflicts.
func (p *proof) checkCounted() {
	if p.Question.Kind == rubric.Conflicts && p.hasFinding(code.FalseConflict) && counted.MatchString(p.Text) {
		p.reasons = append(p.reasons, answer.Doubt{Reason: answer.Ambiguous, Pos: p.Pos, Text: counted.FindString(p.Text)})
	}
}

// checkLittleWords doubts an answer in words whose wrong symbol may be a word of its language, as "a" and "o" are, as in "com o símbolo e".
func (p *proof) checkLittleWords() {
	if !p.wants.IsSpoken() || p.Question.Grammar == nil {
		return
	}
	var wrong []string
	for _, row := range p.mark.Detail.Written.Rows {
		for _, span := range slices.Concat(row.Cells...) {
			if span.Sign == result.Stray && len(span.Text) == 1 && strings.ContainsAny(span.Text, "aeiouy") {
				wrong = append(wrong, span.Text)
			}
		}
	}
	isTerminal := func(word string) bool {
		g := p.Question.Grammar
		return slices.ContainsFunc(g.Terminals(), func(t lr.Symbol) bool { return g.Name(t) == word })
	}
	for i := range p.Ink {
		line := &p.Ink[i]
		if !p.isOn(line) {
			continue
		}
		words := strings.FieldsFunc(line.Text, func(r rune) bool { return strings.ContainsRune(` ,.;:"'`, r) })
		for n, word := range words {
			introduces := n+2 < len(words) && !isTerminal(words[n+1]) && isTerminal(words[n+2])
			if slices.Contains(wrong, word) && introduces {
				p.object(line)
			}
		}
	}
}

// checkPunctuation doubts an answer in words that holds what is due, if that has a terminal which may have been taken for punctuation.
func (p *proof) checkPunctuation() {
	if !p.wants.Has(ledger.Handle | ledger.Forms) {
		return
	}
	squeezed := strings.NewReplacer(" ", "")
	for _, row := range p.mark.Detail.Written.Rows {
		for span := range row.Spans() {
			if span.Sign != result.Omitted || !strings.ContainsAny(span.Text, ",;.:!?") {
				continue
			}
			for i := range p.Ink {
				if line := &p.Ink[i]; p.isOn(line) && strings.Contains(squeezed.Replace(line.Text), squeezed.Replace(span.Text)) {
					p.object(line)
				}
			}
		}
	}
}

// clash matches the kind of a conflict, however it is spelled.
var clash = regexp.MustCompile(`(?i)\b[sr]\pL* ?[-/] ?r\pL*\b`)

// checkCount doubts a list of conflicts that is charged for lacking one, and has more lines of them than were told apart.
func (p *proof) checkCount() {
	if p.Question.Kind != rubric.Conflicts || p.isUnsure() {
		return
	}
	told := 0
	for _, row := range p.mark.Detail.Written.Rows {
		if row.Name.Sign != result.Omitted {
			told++
		}
	}
	if read, ok := p.Value.(*answer.Conflicts); ok {
		told = max(told, len(read.List)) // those of one LR(0) state share a row
	}
	for i := range p.Ink {
		line := &p.Ink[i]
		states := func(run ledger.Run) bool {
			return run.Role == ledger.Answer && clash.MatchString(line.Text[run.From:run.To])
		}
		if p.isOn(line) && slices.ContainsFunc(line.Runs, states) {
			if told--; told < 0 {
				p.object(line)
			}
		}
	}
}

// className matches the name of an LR class.
var className = regexp.MustCompile(`\b(SLR|LALR|LR ?\(?[01])`)

// checkClassInHeading doubts a blank for the smallest class whose heading names just one, as the task would not.
func (p *proof) checkClassInHeading() {
	for i := range p.Ink {
		line := &p.Ink[i]
		asksSmallest := p.Question.Kind == rubric.Classify && p.Question.Method == 0
		if asksSmallest && line.Under == p.Question.ID && len(className.FindAllString(line.Text, 2)) == 1 {
			p.object(line)
		}
	}
}
