// Package formattest helps to test the readers of formats by what they make of a whole file.
package formattest

import (
	"errors"
	"strings"
	"testing"
	"unicode/utf8"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/format"
	"lrgrade/grader/internal/intake/sample"
)

// Readings are each a name, the content of a file, and its blocks as sample.Show writes them.
type Readings [][3]string

// Packed gives the readings with each content put into a file.
func (readings Readings) Packed(pack func(string) string) (packed Readings) {
	for _, r := range readings {
		packed = append(packed, [3]string{r[0], pack(r[1]), r[2]})
	}
	return packed
}

// Check reads each content as a file of this name.
func (readings Readings) Check(t *testing.T, filename string) {
	t.Helper()
	for _, r := range readings {
		name, data, want := r[0], r[1], r[2]
		file, err := format.Read(filename, []byte(data))
		got := sample.Show(file.Blocks)
		if file.Format.IsSource() {
			got = "text: " + file.Text
		}
		if err != nil || got != want {
			t.Errorf("%s: got %v\n%s\nwant\n%s", name, err, got, want)
		}
	}
}

// Read reads a file and reports whether that went well. A reader's panic fails the test.
func Read(t *testing.T, filename, data string) (document.File, bool) {
	t.Helper()
	file, err := format.Read(filename, []byte(data))
	if errors.Is(err, format.ErrPanic) {
		t.Fatal("the reader panicked")
	}
	return file, err == nil
}

// Fuzz varies what pack puts in a file, and checks that each line is in the file's text and each grid a rectangle.
func (readings Readings) Fuzz(f *testing.F, filename string, pack func(string) string) {
	for _, r := range readings {
		f.Add(r[1])
	}
	f.Fuzz(func(t *testing.T, content string) {
		file, ok := Read(t, filename, pack(content))
		if !ok || len(file.Blocks) == 0 {
			return
		}
		if !utf8.ValidString(file.Text) {
			t.Errorf("invalid text %q", file.Text)
		}
		lines := strings.Split(file.Text, "\n")
		for _, block := range file.Blocks {
			if block.Kind == document.Line && lines[block.Pos.Line-1] != block.Text {
				t.Errorf("%q is not on line %d of %q", block.Text, block.Pos.Line, file.Text)
			}
			for _, row := range block.Rows {
				if len(row) != len(block.Rows[0]) {
					t.Errorf("ragged grid in %q", file.Text)
				}
			}
		}
	})
}
