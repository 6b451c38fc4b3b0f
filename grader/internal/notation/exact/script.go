package exact

import (
	"slices"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/rubric"
)

// A Script is the blocks of one submission.
type Script struct {
	exam      *rubric.Exam
	exercises map[string]int      // by question id
	found     []*block            // in the files, in their order
	answers   map[string][]*block // by question id; the last counts
	typed     map[string]bool     // the questions that a person transcribed
	labels    map[int]*labels     // by exercise
	numbers   map[int]numbers     // by exercise
}

// Extract takes the blocks out of a submission, and gives the files as the ordinary reader is to see them.
// Transcriptions and assigned lines replace the student's own blocks.
func Extract(exam *rubric.Exam, files []document.File, transcriptions map[string]string, assigned map[string][]document.Range) (*Script, []document.File) {
	s := &Script{exam: exam}
	rest := files
	for i := range files {
		if strings.Contains(files[i].Text, opener) {
			rest = slices.Concat(rest[:i], []document.File{s.extract(files[i])}, rest[i+1:])
		}
	}
	for question, ranges := range assigned {
		s.assign(question, ranges)
	}
	for question, text := range transcriptions {
		delete(s.answers, question)
		name := "(" + question + ")"
		if blocks := blocksIn(text, linesOf(name)); len(blocks) > 0 {
			s.transcribe(question, blocks[0], without(text, blocks[:1]))
		}
	}
	return s, rest
}

func linesOf(file string) func(int) document.Pos {
	return func(line int) document.Pos { return document.Pos{File: file, Line: line + 1} }
}

func (s *Script) prepare() {
	if s.exercises != nil {
		return
	}
	s.exercises, s.answers, s.typed = map[string]int{}, map[string][]*block{}, map[string]bool{}
	s.labels, s.numbers = map[int]*labels{}, map[int]numbers{}
	for e, exercise := range s.exam.Exercises {
		for _, q := range exercise.Variants[0].Questions {
			s.exercises[q.ID] = e
		}
	}
}

// extract reads the text as it was handed in, since markup would take the notation's signs for its own.
func (s *Script) extract(file document.File) document.File {
	if file.Format.IsSource() {
		blocks := blocksIn(file.Text, linesOf(file.Name))
		for i := 0; file.Format == document.HTML && i < len(blocks); i++ {
			blocks[i].stripTags()
		}
		file.Text = without(file.Text, s.claim(blocks))
		if isCell := file.Title != ""; isCell && strings.TrimSpace(file.Text) == "" {
			file.Problem = nil // its line breaks were lost, which is nothing to a block
		}
		return file
	}
	blocks := slices.Clone(file.Blocks)
	var lines []*document.Block
	var texts []string
	for i := range blocks {
		if b := &blocks[i]; b.Kind == document.Line || b.Kind == document.Heading {
			lines, texts = append(lines, b), append(texts, strings.ReplaceAll(b.Text, "\n", " "))
		}
	}
	text := strings.Join(texts, "\n")
	rest := without(text, s.claim(blocksIn(text, func(line int) document.Pos { return lines[line].Pos })))
	for i, text := range strings.Split(rest, "\n")[:len(lines)] {
		if text != texts[i] {
			lines[i].Text, lines[i].Words = text, nil
		}
	}
	file.Blocks = blocks
	return file
}

// claim keeps, and gives, the blocks that are about this exam.
func (s *Script) claim(blocks []*block) []*block {
	s.prepare()
	blocks = slices.DeleteFunc(blocks, func(b *block) bool {
		_, known := s.exercises[b.question]
		return !known && (b.question != "" || !namesStudent(b))
	})
	for _, b := range blocks {
		s.found = append(s.found, b)
		// An empty box of the form does not say that the answer is nowhere else.
		if b.question != "" && len(b.words()) > 0 {
			s.answers[b.question] = append(s.answers[b.question], b)
		}
	}
	return blocks
}

func namesStudent(b *block) bool {
	rows, whole := b.rows()
	return whole && len(rows) == 1 && rows[0].key == "student"
}

// assign takes for a question the one block, if any, that a person's choice of lines touches.
func (s *Script) assign(question string, ranges []document.Range) {
	delete(s.answers, question)
	for _, b := range s.found {
		touches := func(r document.Range) bool {
			return slices.ContainsFunc(b.lines, func(l line) bool { return r.Has(l.pos) })
		}
		if b.question != "" && slices.ContainsFunc(ranges, touches) {
			s.answers[question] = []*block{b}
		}
	}
}

// transcribe takes a block for a person's word. What they typed outside it makes it an ordinary text.
func (s *Script) transcribe(question string, b *block, outside string) {
	s.prepare()
	if outside = strings.TrimSpace(outside); outside != "" {
		for text := range strings.Lines(outside) {
			b.lines = append(b.lines, line{b.lines[len(b.lines)-1].pos, text})
		}
		b.closed = false
	}
	s.answers[question], s.typed[question] = []*block{b}, true
}

// Questions lists those that have a block, in the exam's order.
func (s *Script) Questions() []*rubric.Question {
	if len(s.answers) == 0 {
		return nil
	}
	return slices.DeleteFunc(s.exam.Questions(), func(q *rubric.Question) bool { return s.answers[q.ID] == nil })
}

func (s *Script) blockOf(question string) *block {
	blocks := s.answers[question]
	return blocks[len(blocks)-1]
}

// Origin says who wrote the block of a question.
func (s *Script) Origin(question string) answer.Origin {
	if s.typed[question] {
		return answer.Transcribed
	}
	return answer.Assigned
}

// Variant gives the variant that an exercise's blocks name, or else the reader's choice with its doubt.
// Listed is the variant that the roster gives, if it does: only an examiner can overrule it.
func (s *Script) Variant(e int, listed, chosen *rubric.Variant, doubt *answer.Doubt) (*rubric.Variant, *answer.Doubt) {
	variants := s.exam.Exercises[e].Variants
	var named *rubric.Variant
	for _, q := range s.Questions() {
		id := q.ID
		b := s.blockOf(id)
		at := slices.IndexFunc(variants, func(v *rubric.Variant) bool { return v.Name == b.variant })
		if s.exercises[id] != e || at < 0 {
			continue
		}
		other := named
		if other == nil && !s.typed[id] {
			other = listed
		}
		if named = variants[at]; other != nil && other != named {
			return named, &answer.Doubt{Reason: answer.UnknownVariant, Pos: b.pos(), Text: other.Name + ", " + named.Name}
		}
		chosen, doubt = named, nil
	}
	return chosen, doubt
}

// Read gives an answer the value of its question's block. If the block departs from the
// notation it reports false, and leaves only a doubt for the case that the ordinary reader finds fault with it.
func (s *Script) Read(a *answer.Answer) bool {
	id := a.Question.ID
	b, e := s.blockOf(id), s.exercises[id]
	if s.labels[e] == nil {
		s.labels[e], s.numbers[e] = &labels{}, numbers{}
	}
	for _, other := range rivalsOf(s.answers[id]) {
		a.Rivals = append(a.Rivals, other.extent())
		a.Doubts = append(a.Doubts, answer.Doubt{Reason: answer.Rival, Pos: other.pos(), Text: opener + " " + id + "]]"})
	}
	r := &reading{question: a.Question, Grammar: a.Question.Grammar, labels: s.labels[e], numbers: s.numbers[e]}
	value := r.read(b)
	if r.departure != nil {
		a.Doubts = append(a.Doubts, *r.departure)
		return false
	}
	a.Value, a.Exact, a.Doubts = value, true, append(a.Doubts, r.doubts...)
	a.Pos, a.Text, a.Lines = b.pos(), r.text, []document.Range{b.extent()}
	return true
}

// rivalsOf lists the blocks that say something else than the last.
func rivalsOf(blocks []*block) []*block {
	last := len(blocks) - 1
	if last == 0 {
		return nil
	}
	words := blocks[last].words()
	return slices.DeleteFunc(slices.Clone(blocks[:last]), func(b *block) bool { return slices.Equal(b.words(), words) })
}

// Bind completes a script with the student's production numbers, and claims the blocks' lines in its ledger.
func (s *Script) Bind(script *answer.Script) {
	for e, numbers := range s.numbers {
		if len(numbers) > 0 {
			script.Exercises[e].Numbers = numbers
		}
	}
	for _, q := range s.Questions() {
		id := q.ID
		answers := script.Exercises[s.exercises[id]].Answers
		a := &answers[slices.IndexFunc(answers, func(a answer.Answer) bool { return a.Question.ID == id })]
		if !s.typed[id] {
			doubtAdditions(a, s.exercises[id], script.Ledger)
		}
	}
	for _, b := range s.found {
		run, exercise := ledger.Run{Role: ledger.Heading}, -1
		if b.question != "" {
			run, exercise = ledger.Run{Role: ledger.Answer, Question: b.question}, s.exercises[b.question]
		}
		for _, l := range b.lines {
			if run.To = len(l.text); strings.TrimSpace(l.text) != "" {
				script.Ledger = append(script.Ledger, ledger.Line{Pos: l.pos, Text: l.text, Under: b.question, Exercise: exercise, Runs: []ledger.Run{run}})
			}
		}
	}
}

// doubtAdditions keeps a charge from being final while the student has added something beside the block.
func doubtAdditions(a *answer.Answer, exercise int, others ledger.Ledger) {
	isLeftOver := func(run ledger.Run) bool { return run.Role == ledger.Unread || run.Role == ledger.Spare }
	looksAlike := func(run ledger.Run) bool { return isLeftOver(run) && run.Looks.Has(ledger.ShapeOf(a.Question)) }
	for _, l := range others {
		standsUnder := l.Under == a.Question.ID && (l.Picture || slices.ContainsFunc(l.Runs, isLeftOver))
		isLoose := l.Under == "" && (l.Exercise == exercise || l.Suits.Has(exercise))
		if standsUnder || isLoose && slices.ContainsFunc(l.Runs, looksAlike) {
			a.Doubts = append(a.Doubts, answer.Doubt{Reason: answer.Unread, Pos: l.Pos, Text: strings.TrimSpace(l.Text), IfWrong: true})
			return
		}
	}
}
