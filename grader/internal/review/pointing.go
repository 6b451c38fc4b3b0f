package review

import (
	"cmp"
	"html/template"
	"maps"
	"net/http"
	"net/url"
	"slices"

	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/editor"
	"lrgrade/grader/internal/notation/exact"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/pipeline"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// A pointingPage shows what a student should have written, for a person to change what differs.
type pointingPage struct {
	frame
	Student, Handle, State string
	Mark                   *result.Question
	Pointed                pointed
	Away                   string // says that the student was absent or withdrew
	OnPaper, ByQuestion    bool

	Previous, Next, Pile, OtherPace, Details string
	Variants                                 []link

	Editing     *editing // nil for a question that a person marks
	Caption     string
	Criteria    *checklist
	Productions []numbered
	Scans       []scan
	Submission  template.HTML // if there is no picture to show

	Points, Comment string
	Comments        []string
}

type link struct {
	Text, URL string
	Current   bool
}

// editing is what the page's script starts the editor with.
type editing struct {
	Layout   editor.Layout     `json:"layout"`
	Alphabet editor.Alphabet   `json:"alphabet"`
	Words    map[string]string `json:"words"`
	Shown    string            `json:"shown"`
	Expected string            `json:"expected"`
	Tip      string            `json:"-"`
}

// A numbered is a production with the student's number for it.
type numbered struct {
	Number, Usual int
	Text, Spelled string
}

// pointed is the part of the page that changes with the answer.
type pointed struct {
	Mark     *result.Question
	Scores   []score
	Findings []result.Finding
	Carried  int
}

func (s *Server) showEntry(w http.ResponseWriter, r *http.Request, e *entry) error {
	return s.renderEntry(w, r, e, nil)
}

// renderEntry is renderAnswer for the page of pointing.
func (s *Server) renderEntry(w http.ResponseWriter, r *http.Request, e *entry, refused error) error {
	marked := s.index.open(e.student)
	by := paceOf(r.Form)
	page := pointingPage{
		frame: s.frameAt(e), Student: e.student.label, Handle: e.student.handle, State: e.state(),
		OnPaper: s.index.onPaper, ByQuestion: by == byQuestion, Away: s.away(e.student),
		Comment: e.decision.Comment, Comments: s.index.comments(e.question),
	}
	if e.decision.Points != nil && !e.decision.Accept {
		page.Points = s.number(*e.decision.Points)
	}
	page.Scans, page.Submission = s.scansOf(e, marked)
	s.addLinks(&page, e, by)

	draft := e.decision
	if variant := r.Form.Get("variant"); variant != "" {
		draft.Transcription = exact.Write(s.class.Exam.Questions()[e.question], variant, nil, nil)
		marked = s.markWith(e, draft)
	}
	entry := s.class.Entry(marked, e.question)
	page.Criteria = criteriaOf(entry.Question, e.decision.Criteria)
	s.addVariants(&page, e, entry, by)
	if entry.Question.Kind != rubric.Manual && page.Away == "" {
		s.addEditor(&page, e, entry)
		transcribe(page.Editing.Shown)(&draft, e)
		draft.Points = e.decision.Points
		marked = s.markWith(e, draft)
	}
	page.Mark, page.Pointed = &marked.Questions[e.question], s.pointedOf(e, marked, by)
	page.Script = "pointing.js"
	status := http.StatusOK
	if refused != nil {
		status, page.Problem = statusOf(refused), refused.Error()
		page.refill(r.PostForm, entry.Question)
	}
	return s.render(w, status, "enter.html", page)
}

// refill puts back what the person had entered.
func (p *pointingPage) refill(sent url.Values, q *rubric.Question) {
	p.Points, p.Comment, p.Criteria = sent.Get("points"), sent.Get("comment"), criteriaOf(q, sent["criterion"])
	if text := transcription(sent); p.Editing != nil && text != "" {
		p.Editing.Shown = text
	}
}

func (s *Server) away(who *student) string {
	switch s.index.decisions.Get(decision.Key{Student: who.member.ID}).Attendance {
	case decision.Absent:
		return phrase.Paper.IsAbsent.In(s.lang)
	case decision.Withdrawn:
		return phrase.Paper.HasWithdrawn.In(s.lang)
	}
	return ""
}

func (s *Server) addLinks(page *pointingPage, e *entry, by pace) {
	page.Pile, page.Details = s.pileURL(e.mark.ID, by), s.answerURL(e, true)
	along, at := e.student.entries, e.question
	if page.OtherPace = s.entryURL(e, byQuestion); by == byQuestion {
		pile := s.index.pile()
		along, at = mapped(pile, func(who *student) *entry { return who.entries[e.question] }), slices.Index(pile, e.student)
		page.OtherPace = s.entryURL(e, byStudent)
	}
	if at > 0 {
		page.Previous = s.entryURL(along[at-1], by)
	}
	if at+1 < len(along) {
		page.Next = s.entryURL(along[at+1], by)
	}
}

func (s *Server) addVariants(page *pointingPage, e *entry, entry pipeline.Entry, by pace) {
	for _, variant := range entry.Exercise.Variants {
		if variant.Name != "" {
			page.Variants = append(page.Variants, link{variant.Name, s.entryURL(e, by) + "&variant=" + url.QueryEscape(variant.Name), variant == entry.Variant})
		}
	}
}

// addEditor shows what was entered before, or else what was read, or else what is expected.
func (s *Server) addEditor(page *pointingPage, e *entry, entry pipeline.Entry) {
	q, variant := entry.Question, entry.Variant.Name
	page.Productions = numberedOf(q.Grammar, entry.Numbers)
	var own map[int]lr.ProdID
	if slices.ContainsFunc(page.Productions, func(p numbered) bool { return p.Number != p.Usual }) {
		own = entry.Numbers
	}
	shown, caption := exact.Write(q, variant, entry.Expected, own), phrase.Paper.Expected
	page.Editing = &editing{Layout: editor.LayoutOf(q, variant, s.lang), Alphabet: editor.AlphabetOf(q.Grammar), Words: editor.Words(s.lang, nil), Expected: shown}
	if q.Method != lr.LL1 {
		page.Editing.Tip = map[rubric.Kind]phrase.Phrase{rubric.Table: phrase.Paper.TipTable, rubric.Trace: phrase.Paper.TipTrace}[q.Kind].In(s.lang)
	}
	switch saved := e.decision.Transcription; {
	case entry.IsExact && entry.Read != nil && saved != "":
		shown, caption = saved, phrase.Paper.Saved
	case entry.Read != nil:
		shown, caption = exact.Write(q, variant, entry.Read, own), phrase.Paper.AsRead
	case saved == exact.Write(q, variant, nil, nil):
		shown, caption = saved, phrase.Paper.SavedBlank
	case entry.Expected == nil:
		caption = phrase.Paper.NoSolution
	}
	page.Editing.Shown, page.Caption = shown, caption.In(s.lang)
}

func numberedOf(g *lr.Grammar, numbers map[int]lr.ProdID) []numbered {
	if g == nil {
		return nil
	}
	all := make([]numbered, len(g.Productions()))
	for p := range lr.ProdID(len(all)) {
		all[p] = numbered{g.Number(p), g.Number(p), g.ProductionString(p), exact.Production(g, p)}
	}
	for _, n := range slices.Backward(slices.Sorted(maps.Keys(numbers))) {
		all[numbers[n]].Number = n
	}
	return all
}

func (s *Server) pointedOf(e *entry, marked *pipeline.Marked, by pace) pointed {
	p := pointed{Mark: &marked.Questions[e.question]}
	for i, other := range e.student.entries {
		score := s.scoreOf(other, &marked.Questions[i])
		score.URL, score.Current, score.Decided = s.entryURL(other, by), other == e, false
		p.Scores = append(p.Scores, score)
	}
	for _, finding := range p.Mark.Findings {
		if finding.Role == result.Carried && finding.Cost == 0 {
			p.Carried++
		} else if !p.Mark.IsNotEntered() {
			p.Findings = append(p.Findings, finding)
		}
	}
	return p
}

// markEntry marks an answer as it would be marked once saved, and saves nothing.
func (s *Server) markEntry(w http.ResponseWriter, r *http.Request, e *entry) error {
	draft := e.decision
	// Points that are still being typed, or an editor that was emptied, show the mark of what is there.
	change, err := s.entering(e, r.PostForm)
	if err != nil {
		change = transcribe(cmp.Or(transcription(r.PostForm), draft.Transcription))
	}
	change(&draft, e)
	return s.render(w, http.StatusOK, "pointed", s.pointedOf(e, s.markWith(e, draft), paceOf(r.PostForm)))
}
