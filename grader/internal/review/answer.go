package review

import (
	"cmp"
	"html/template"
	"net/http"
	"net/url"
	"slices"
	"strconv"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/report"
	"lrgrade/grader/internal/result"
)

// maxMembers bounds how many students of a group are named.
const maxMembers = 12

type answerPage struct {
	frame
	Tabs           []questionRow
	Queue          []queueSection
	Previous, Next string

	Student, Handle string
	Mark            *result.Question
	Grammar         []numbered
	Members         []member
	Unnamed         int // the members past maxMembers
	GroupSize       int
	Marking         marking

	Pictures           template.HTML
	Submission         template.HTML
	PDFs               []string
	Start              spot // where the answer starts, to scroll there
	Takers             []taker
	OnPaper, CanAccept bool
	Pointing           string // the page on which the answer can be entered
	Criteria           *checklist
	Comments           []string
	Form               answerForm
}

type member struct {
	Label, URL string
	Current    bool
}

type answerForm struct {
	State, Group                   string
	Alone, ForGroup, Transcribing  bool
	Points, Comment, Transcription string
}

// refill puts back what the person had entered.
func (f *answerForm) refill(sent url.Values) {
	f.Points, f.Comment, f.ForGroup = sent.Get("points"), sent.Get("comment"), sent.Has("group")
	if sent.Get("action") == "transcribe" {
		f.Transcribing, f.Transcription = true, transcription(sent)
	}
}

func (s *Server) showAnswer(w http.ResponseWriter, r *http.Request, e *entry) error {
	return s.renderAnswer(w, r, e, nil)
}

// renderAnswer shows an answer as it is now. Refused is why the request's form was not saved, if it had one.
func (s *Server) renderAnswer(w http.ResponseWriter, r *http.Request, e *entry, refused error) error {
	marked := s.index.open(e.student)
	mark := &marked.Questions[e.question]
	queue := s.index.queue(e.question)
	place := placeOf(queue, e)
	walk := s.index.walk(e)
	page := answerPage{
		frame: s.frameAt(e), Tabs: s.questionRows(), Queue: s.sidebar(queue, place),
		Student: e.student.label, Handle: e.student.handle, Mark: mark, Start: e.start, Grammar: numberedOf(marked.Grammar(e.question), nil),
		GroupSize: len(queue[place]), Marking: s.markingOf(e, marked),
		Form: answerForm{
			State: e.state(), Group: queue[place].state(), Alone: r.Form.Has("alone"), ForGroup: !r.Form.Has("alone"),
			Comment: e.decision.Comment, Transcribing: e.decision.Transcription != "",
			Transcription: cmp.Or(e.decision.Transcription, mark.Detail.Text),
		},
	}
	if len(walk) > 1 {
		page.Next, page.Previous = s.answerURL(walk[0][0], false), s.answerURL(walk[len(walk)-2][0], false)
	}
	page.Members, page.Unnamed = s.members(queue[place], e)
	page.Submission, page.PDFs = s.submission(e, *marked.Student)
	page.Takers, page.Pointing, page.OnPaper = takers(e), s.entryURL(e, byStudent), e.student.member.IsOnPaper()
	page.CanAccept = !e.awaitsEntry() || mark.Points > 0 || isStale(mark)
	page.Criteria, page.Comments = criteriaOf(e.asked, e.decision.Criteria), s.index.comments(e.question)
	page.Pictures = s.pictures(mark.Detail.Pictures, marked.Files)
	status := http.StatusOK
	if refused != nil {
		status, page.Problem = statusOf(refused), refused.Error()
		page.Form.refill(r.PostForm)
	}
	return s.render(w, status, "answer.html", page)
}

func isStale(mark *result.Question) bool { return mark.Decision != nil && mark.Decision.Stale }

func (s *Server) members(g group, current *entry) (named []member, unnamed int) {
	for i, e := range g {
		if i < maxMembers || e == current {
			named = append(named, member{e.student.label, s.answerURL(e, false), e == current})
		}
	}
	return named, len(g) - len(named)
}

// pictures shows an answer's pictures, for the top of the submission's pane. It
// leaves out photos and PDFs, on which the pane opens anyway.
func (s *Server) pictures(pictures []document.Block, files []document.File) template.HTML {
	pictures = slices.DeleteFunc(slices.Clone(pictures), func(picture document.Block) bool {
		at := spotOf(picture.Pos, files).File
		return at >= 0 && (files[at].Format == document.Image || isPDF(files[at]))
	})
	if len(pictures) == 0 {
		return ""
	}
	return template.HTML(report.AnswerHTML(s.lang, &result.Question{Detail: &result.Detail{Pictures: pictures}}, files...))
}

// submission gives the files as HTML, and the addresses of the PDFs among them,
// which the browser's own viewer shows.
func (s *Server) submission(e *entry, student result.Student) (html template.HTML, pdfs []string) {
	if len(student.Files) == 0 {
		return "", nil
	}
	files := slices.Clone(student.Files)
	student.Files = files
	for i := range files {
		if isPDF(files[i]) {
			pdfs = append(pdfs, s.pdfURL(e, i))
			files[i].Original = nil
		}
	}
	return template.HTML(report.SubmissionHTML(s.lang, &student, e.mark.ID)), pdfs
}

func (s *Server) pdfURL(e *entry, file int) string {
	return s.address("pdf", e.student, e.mark.ID) + "&file=" + strconv.Itoa(file)
}

func isPDF(file document.File) bool {
	return file.Original != nil && file.Original.Type == "application/pdf"
}

func (s *Server) showPDF(w http.ResponseWriter, r *http.Request, e *entry) error {
	file, ok := picked(r.Form, "file", e.student.member.Files())
	if !ok || !isPDF(file) {
		return s.refuse(http.StatusNotFound, phrase.Review.NotFound)
	}
	send(w, file.Original.Type, file.Original.Data)
	return nil
}
