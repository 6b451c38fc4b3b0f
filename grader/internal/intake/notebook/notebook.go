// Package notebook reads Jupyter notebooks as lines of Markdown, and pictures.
package notebook

import (
	"bytes"
	"cmp"
	"encoding/base64"
	"encoding/json"
	"maps"
	"slices"
	"strings"

	"lrgrade/grader/internal/charset"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/fault"
	"lrgrade/grader/internal/intake/limit"
)

// A text is a string, or a list of the lines of one. What is neither, such as a widget's state, is empty.
type text string

func (t *text) UnmarshalJSON(data []byte) error {
	var whole string
	var lines []string
	if json.Unmarshal(data, &whole) == nil {
		*t = text(whole)
	} else if json.Unmarshal(data, &lines) == nil {
		*t = text(strings.Join(lines, ""))
	}
	return nil
}

// A bundle is one thing in several forms, by media type.
type bundle map[string]text

type cell struct {
	Type        string            `json:"cell_type"`
	Source      text              `json:"source"`
	Attachments map[string]bundle `json:"attachments"`
	Outputs     []struct {
		Text  text   `json:"text"`
		Data  bundle `json:"data"`
		Error string `json:"ename"`
	} `json:"outputs"`
}

// Is reports whether a file is a notebook, whatever its name.
func Is(data []byte) bool {
	return bytes.HasPrefix(bytes.TrimLeft(data, "\uFEFF \t\r\n"), []byte("{")) &&
		bytes.Contains(data, []byte(`"nbformat"`)) && bytes.Contains(data, []byte(`"cells"`))
}

type writer struct {
	blocks []document.Block
	lines  limit.Budget
	err    error
}

// Read gives each cell, and after code what it printed or drew. Code and plain output are fenced.
func Read(data []byte) ([]document.Block, error) {
	if err := limit.Elements.Check(bytes.Count(data, []byte("{"))); err != nil {
		return nil, err
	}
	var book struct{ Cells []cell }
	if source, ok := charset.Decode(data); !ok || json.Unmarshal([]byte(source), &book) != nil {
		return nil, fault.Damaged()
	}
	if book.Cells == nil {
		return nil, fault.SaveAs("IPython notebook", "PDF")
	}
	w := writer{lines: limit.Budget{Limit: limit.Cells}}
	for _, c := range book.Cells {
		if w.cell(c); w.err != nil {
			return nil, w.err
		}
	}
	return w.blocks, nil
}

func (w *writer) cell(c cell) {
	if c.Type == "markdown" {
		w.markdown(c.Source)
	} else {
		w.fenced(c.Source)
	}
	for _, name := range slices.Sorted(maps.Keys(c.Attachments)) {
		w.bundle(name, c.Attachments[name])
	}
	for _, output := range c.Outputs {
		w.fenced(output.Text + text(output.Error))
		w.bundle("output", output.Data)
	}
}

// bundle adds the form of an output that Jupyter would show.
func (w *writer) bundle(name string, forms bundle) {
	for _, kind := range []string{"image/svg+xml", "image/png", "image/jpeg", "image/gif"} {
		if form, ok := forms[kind]; ok {
			data, err := base64.StdEncoding.DecodeString(string(form))
			if err != nil {
				data = []byte(form)
			}
			w.blocks = append(w.blocks, document.Block{Kind: document.Picture, Text: name, Media: document.ImageOf(data)})
			return
		}
	}
	rich := cmp.Or(forms["text/html"], forms["text/markdown"], forms["text/latex"])
	isDrawnByScript := strings.Contains(string(rich), "<script") && !strings.Contains(string(rich), "<table")
	switch {
	case rich != "":
		if w.markdown(rich); isDrawnByScript {
			w.blocks = append(w.blocks, document.Block{Kind: document.Undecoded, Text: name})
		}
	case len(forms) == 1 && forms["text/plain"] != "":
		w.fenced(forms["text/plain"])
	case len(forms) > 0:
		w.blocks = append(w.blocks, document.Block{Kind: document.Undecoded, Text: cmp.Or(string(forms["text/plain"]), name)})
	}
}

func (w *writer) fenced(code text) {
	if trimmed := strings.TrimRight(string(code), "\r\n "); trimmed != "" {
		w.markdown(text("````\n" + trimmed + "\n````"))
	}
}

func (w *writer) markdown(source text) {
	if w.err = cmp.Or(w.err, w.lines.Spend(strings.Count(string(source), "\n")+2)); w.err != nil {
		return
	}
	for line := range strings.Lines(string(source)) {
		w.blocks = append(w.blocks, document.Block{Text: strings.TrimRight(line, "\r\n")})
	}
	w.blocks = append(w.blocks, document.Block{})
}
