package review

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/notation/exact"
	"lrgrade/grader/internal/pipeline"
	"lrgrade/grader/internal/rubric"
)

const (
	classSize = 1000
	table     = 2 // the index of the question that is worked on
)

// A bench is a server for the sample exam, whose handlers are called without a connection.
type bench struct {
	*testing.B
	*Server
	handler http.Handler
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func newBench(b *testing.B, options pipeline.Options) bench {
	options.Decisions = filepath.Join(b.TempDir(), "decisions.toml")
	class := must(pipeline.Open(must(rubric.Load("../../../rubrics/esame.toml")), options))
	s := must(Listen(b.Context(), class, Options{}))
	b.Cleanup(func() { s.listener.Close() })
	return bench{b, s, s.routes()}
}

// typedClass repeats the sample scripts that are plain text. Each table has a comment of its own, so no two form a group.
func typedClass(b *testing.B) bench {
	dir, samples := b.TempDir(), must(filepath.Glob("../../../submissions/*.txt"))
	for i := range classSize {
		if err := os.WriteFile(filepath.Join(dir, fmt.Sprintf("s%04d.txt", i)), must(os.ReadFile(samples[i%len(samples)])), 0o644); err != nil {
			b.Fatal(err)
		}
	}
	s := newBench(b, pipeline.Options{Submissions: []string{dir}})
	s.record(mapped(s.index.students, func(who *student) decision.Decision {
		return decision.Decision{Key: who.entries[table].decision.Key, Comment: who.label}
	}))
	return s
}

// paperClass has every answer of every student entered, which makes the decisions file as large as it gets.
func paperClass(b *testing.B) bench {
	list, text := filepath.Join(b.TempDir(), "list.csv"), "Matricola,Cognome,Nome\n"
	for i := range classSize {
		text += fmt.Sprintf("%06d,Synthetic,S%04d\n", 100000+i, i)
	}
	if err := os.WriteFile(list, []byte(text), 0o644); err != nil {
		b.Fatal(err)
	}
	s := newBench(b, pipeline.Options{Roster: list, Paper: true})
	var entered []decision.Decision
	marked := s.index.open(s.index.students[0])
	for i, e := range s.index.students[0].entries {
		entry := s.class.Entry(marked, i)
		d := s.signed(decision.Decision{Transcription: exact.Write(entry.Question, "", entry.Expected, nil), Seen: e.seen})
		for _, who := range s.index.students {
			d.Key = decision.Key{Student: who.member.ID, Question: e.mark.ID}
			entered = append(entered, d)
		}
	}
	s.record(entered)
	return s
}

func (s bench) record(decisions []decision.Decision) {
	if err := s.index.file.Record(mapped(decisions, func(d decision.Decision) decision.Change { return decision.Change{Decision: d} })...); err != nil {
		s.Fatal(err)
	}
	s.request(http.MethodGet, s.root(), nil)
}

// request follows a redirection, as the browser does.
func (s bench) request(method, path string, form url.Values) {
	r, w := httptest.NewRequest(method, path, strings.NewReader(form.Encode())), httptest.NewRecorder()
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	switch s.handler.ServeHTTP(w, r); w.Code {
	case http.StatusOK:
	case http.StatusSeeOther:
		s.request(http.MethodGet, w.Header().Get("Location"), nil)
	default:
		s.Fatalf("%s: status %d: %s", path, w.Code, w.Body)
	}
}

// onTables posts a form about the table of one student after another. A repeated decision would not be
// written, so each has a comment of its own.
func (s bench) onTables(b *testing.B, page string, stride int, fields func(e *entry, turn int) url.Values) {
	for turn := 0; b.Loop(); turn++ {
		e := s.index.students[turn*stride%classSize].entries[table]
		form := fields(e, turn)
		form["student"], form["question"], form["state"] = []string{e.student.handle}, []string{e.mark.ID}, []string{e.state()}
		form.Set("comment", fmt.Sprint(s.steps))
		s.request(http.MethodPost, s.root()+page, form)
	}
}

func withWrongCell(e *entry, turn int) url.Values {
	before, after, _ := strings.Cut(e.decision.Transcription, "row 1 |")
	_, after, _ = strings.Cut(after, "|")
	return url.Values{"action": {"save"}, "transcription": {fmt.Sprintf("%srow 1 | r%d |%s", before, 1+turn%7, after)}}
}

func BenchmarkOnPaper(b *testing.B) {
	s := paperClass(b)
	b.Run("keystroke to mark", func(b *testing.B) { s.onTables(b, "mark", 0, withWrongCell) })
	b.Run("entry to next page", func(b *testing.B) { s.onTables(b, "enter", 1, withWrongCell) })
	b.Run("list of students", func(b *testing.B) {
		for b.Loop() {
			s.request(http.MethodGet, s.root()+"pile", nil)
		}
	})
}

func BenchmarkTyped(b *testing.B) {
	s := typedClass(b)
	b.Run("keystroke to mark", func(b *testing.B) {
		s.onTables(b, "preview", 0, func(*entry, int) url.Values { return url.Values{"transcription": {"| | a |\n| 0 | s2 |"}} })
	})
	b.Run("decision to next page", func(b *testing.B) {
		s.onTables(b, "decide", 1, func(*entry, int) url.Values {
			return url.Values{"action": {"save"}, "points": {"3"}}
		})
	})
}
