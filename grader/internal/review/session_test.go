package review

import (
	"bytes"
	"context"
	"image"
	"image/png"
	"io"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/pipeline"
	"lrgrade/grader/internal/rubric"
)

const testRubric = `format = 1
[exam]
deduct = 1
[[exercise]]
id = "1"
grammar = """
S -> A B
A -> a A | c
B -> b | d
"""
[[exercise.question]]
id = "1a"
kind = "first"
points = 3
[[exercise.question]]
id = "1b"
kind = "follow"
points = 3
[[exercise.question]]
id = "1c"
kind = "manual"
text = "Why is this grammar unambiguous?"
points = 4
`

const (
	rightFirst = "1a)\nFIRST(S) = {a, c}\nFIRST(A) = {a, c}\nFIRST(B) = {b, d}\n"
	slipFirst  = "1a)\nFIRST(S) = {a, c}\nFIRST(A) = {a, c}\nFIRST(B) = {b}\n"
	slipFollow = "1b)\nFOLLOW(S) = {$}\nFOLLOW(A) = {b}\nFOLLOW(B) = {$}\n"
)

func photo(width int) string {
	var out bytes.Buffer
	if err := png.Encode(&out, image.NewGray(image.Rect(0, 0, width, 400))); err != nil {
		panic(err)
	}
	return out.String()
}

// A session is a running server, and a person who uses its forms.
type session struct {
	*testing.T
	*Server
	dir string
}

// start serves a class whose files are given by name.
func start(t *testing.T, options Options, files map[string]string) session {
	t.Helper()
	return startWith(t, testRubric, options, files, classFolder)
}

func classFolder(dir string) pipeline.Options {
	return pipeline.Options{Submissions: []string{filepath.Join(dir, "class")}}
}

func startWith(t *testing.T, text string, options Options, files map[string]string, whereIs func(dir string) pipeline.Options) session {
	t.Helper()
	s := session{T: t, dir: t.TempDir()}
	for name, content := range files {
		s.save(filepath.Join("class", name), content)
	}
	exam, err := rubric.Parse("exam.toml", []byte(text))
	s.check(err)
	where := whereIs(s.dir)
	where.Decisions, where.Out = filepath.Join(s.dir, "decisions.toml"), filepath.Join(s.dir, "reports")
	class, err := pipeline.Open(exam, where)
	s.check(err)
	ctx, stop := context.WithCancel(context.Background())
	s.Server, err = Listen(ctx, class, options)
	s.check(err)
	served := make(chan error)
	go func() { served <- s.Serve(ctx) }()
	t.Cleanup(func() {
		stop()
		s.check(<-served)
		class.Close()
	})
	return s
}

func (s session) check(err error) {
	s.Helper()
	if err != nil {
		s.Fatal(err)
	}
}

func (s session) save(name, content string) {
	s.Helper()
	path := filepath.Join(s.dir, name)
	s.check(os.MkdirAll(filepath.Dir(path), 0o755))
	s.check(os.WriteFile(path, []byte(content), 0o644))
}

func (s session) decisions() []decision.Decision {
	s.Helper()
	set, err := s.class.Decisions.Load()
	s.check(err)
	return set.All()
}

// A tab is a page as the browser holds it.
type tab struct {
	session
	status  int
	address *url.URL
	source  string
	fields  url.Values // what its forms would send untouched
}

func (s session) load(response *http.Response, err error) tab {
	s.Helper()
	s.check(err)
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	s.check(err)
	t := tab{s, response.StatusCode, response.Request.URL, string(body), url.Values{}}
	root, err := html.Parse(bytes.NewReader(body))
	s.check(err)
	for node := range root.Descendants() {
		attributes := map[string]string{}
		for _, attribute := range node.Attr {
			attributes[attribute.Key] = attribute.Val
		}
		_, checked := attributes["checked"]
		switch name := attributes["name"]; {
		case node.Data == "textarea" && node.FirstChild != nil:
			t.fields.Set(name, node.FirstChild.Data)
		case node.Data == "input" && (attributes["type"] != "checkbox" || checked) && name != "changed", name == "step":
			t.fields.Set(name, attributes["value"])
		}
	}
	return t
}

func (s session) get(path string) tab {
	s.Helper()
	return s.load(http.Get(s.URL() + path))
}

func (s session) open(id, question string) tab {
	s.Helper()
	return s.get("answer?" + url.Values{"student": {decision.Digest(s.token, id)}, "question": {question}}.Encode())
}

// post sends the page's fields, changed by pairs of name and value. An empty value drops the field.
func (t tab) post(path string, pairs ...string) tab {
	t.Helper()
	form, err := url.ParseQuery(t.fields.Encode())
	t.check(err)
	for i := 0; i < len(pairs); i += 2 {
		if form.Set(pairs[i], pairs[i+1]); pairs[i+1] == "" {
			form.Del(pairs[i])
		}
	}
	return t.load(http.PostForm(t.URL()+path, form))
}

func (t tab) decide(pairs ...string) tab {
	t.Helper()
	return t.post("decide", pairs...)
}

func (t tab) shows(status int, texts ...string) tab {
	t.Helper()
	if t.status != status {
		t.Fatalf("status %d, want %d:\n%s", t.status, status, t.source)
	}
	for _, text := range texts {
		if !strings.Contains(t.source, text) {
			t.Fatalf("the page lacks %q:\n%s", text, t.source)
		}
	}
	return t
}
