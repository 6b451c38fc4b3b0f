package review

import (
	"bytes"
	"embed"
	"html/template"
	"net/http"
	"net/url"
	"strconv"
	"sync"

	"lrgrade/grader/internal/editor"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/report"
	"lrgrade/grader/internal/report/label"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

//go:embed web/*.html
var templates embed.FS

//go:embed web/review.css
var style string

//go:embed web/paper.css
var paperStyle string

//go:embed web/*.js
var scripts embed.FS

const (
	cssType    = "text/css; charset=utf-8"
	scriptType = "text/javascript; charset=utf-8"
)

func send(w http.ResponseWriter, contentType string, data []byte) {
	w.Header().Set("Content-Type", contentType)
	_, _ = w.Write(data) // the browser may have gone
}

func serveText(contentType string, text func() string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) { send(w, contentType, []byte(text())) }
}

func serveModule(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Type", scriptType)
	http.ServeFileFS(w, r, scripts, "web/"+r.PathValue("module"))
}

func styleSheet() string { return report.StyleSheet + style + editor.Style + paperStyle }

// rootScript keeps the address of the pages' script working, though its modules are under script/.
func rootScript() string { return `import "./script/review.js";` }

// pointingScript is the editor and its page as one script, since a page is opened for every answer.
var pointingScript = sync.OnceValue(func() string {
	return editor.Script(scripts, "web/keys.js", "web/comments.js", "web/viewer.js", "web/numbering.js", "web/enter.js")
})

func (s *Server) parsePages() (*template.Template, error) {
	return template.New("").Funcs(template.FuncMap{
		"words":  func() any { return &phrase.Review },
		"paper":  func() any { return &phrase.Paper },
		"say":    func(p phrase.Phrase, args ...string) string { return p.In(s.lang, args...) },
		"lang":   func() phrase.Language { return s.lang },
		"root":   s.root,
		"number": s.number,
		"status": func(status result.Status) string { return label.Status(s.lang, status) },
	}).ParseFS(templates, "web/*.html")
}

func (s *Server) number(points rubric.Points) string { return label.Points(s.lang, points) }

// address gives the path of a page about one answer.
func (s *Server) address(page string, who *student, question string) string {
	return s.root() + page + "?" + url.Values{"student": {who.handle}, "question": {question}}.Encode()
}

// answerURL gives the path of an answer's page. Opened alone, as from a search,
// a decision is meant for that student and not for the group.
func (s *Server) answerURL(e *entry, alone bool) string {
	if e == nil {
		return ""
	}
	address := s.address("answer", e.student, e.mark.ID)
	if alone {
		address += "&alone=1"
	}
	return address
}

// A frame is what every page shows round its content.
type frame struct {
	Title     string
	Progress  tally
	NextDoubt string
	Query     string
	UndoStep  int // 0 when there is nothing to undo
	LastSaved string
	Problem   string
	Script    string // the page's own, if it is not the usual one
}

// frameAt makes the frame of a page, which shows the answer e unless that is nil.
func (s *Server) frameAt(e *entry) frame {
	f := frame{Title: label.Title(s.class.Exam), NextDoubt: s.answerURL(s.index.nextDoubt(e), false)}
	for _, who := range s.index.students {
		for _, each := range who.entries {
			f.Progress.add(each)
		}
	}
	if last := s.lastStep(); last != nil {
		f.UndoStep, f.LastSaved = last.number, phrase.Review.UndoOne.In(s.lang, last.what, last.student.label)
		if last.answers > 1 {
			f.LastSaved = phrase.Review.UndoMany.In(s.lang, last.what, strconv.Itoa(last.answers))
		}
	}
	return f
}

func (s *Server) render(w http.ResponseWriter, status int, name string, page any) error {
	var out bytes.Buffer
	if err := s.pages.ExecuteTemplate(&out, name, page); err != nil {
		return err
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.WriteHeader(status)
	_, _ = out.WriteTo(w) // the browser may have gone
	return nil
}

func (s *Server) showError(w http.ResponseWriter, cause error) {
	page := frame{Title: label.Title(s.class.Exam), Problem: cause.Error()}
	if err := s.render(w, statusOf(cause), "error.html", page); err != nil {
		http.Error(w, cause.Error(), statusOf(cause))
	}
}
