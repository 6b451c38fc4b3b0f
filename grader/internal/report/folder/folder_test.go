package folder

import (
	"errors"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

type files = map[string]string

func stage(t *testing.T, dir string, reports files) *Stage {
	t.Helper()
	s, err := Open(dir)
	if err != nil {
		t.Fatal(err)
	}
	for name, text := range reports {
		if err := s.Write(name, func(w io.Writer) error { _, err := io.WriteString(w, text); return err }); err != nil {
			t.Fatal(err)
		}
	}
	return s
}

func publish(t *testing.T, dir string, reports files) []Kept {
	t.Helper()
	s := stage(t, dir, reports)
	defer s.Close()
	kept, err := s.Commit()
	if err != nil {
		t.Fatal(err)
	}
	return kept
}

func put(t *testing.T, dir string, others files) {
	t.Helper()
	for name, text := range others {
		path := filepath.Join(dir, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(text), 0o666)); err != nil {
			t.Fatal(err)
		}
	}
}

func visible(t *testing.T, dir string) files {
	t.Helper()
	found := files{}
	err := fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && entry.Type().IsRegular() && !strings.HasPrefix(name, hidden) {
			var data []byte
			data, err = os.ReadFile(filepath.Join(dir, name))
			found[name] = string(data)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return found
}

func expect(t *testing.T, dir string, parts ...files) {
	t.Helper()
	want := files{}
	for _, part := range parts {
		maps.Copy(want, part)
	}
	if diff := cmp.Diff(want, visible(t, dir)); diff != "" {
		t.Fatalf("the folder differs (-want +got):\n%s", diff)
	}
}

var (
	first  = files{"grades.xlsx": "book 1", "index.html": "index 1", "students/a.html": "a 1", "students/gone.html": "gone 1"}
	second = files{"grades.xlsx": "book 2", "index.html": "index 2", "students/a.html": "a 2", "students/new.html": "new 2"}
)

func TestRegrade(t *testing.T) {
	notes := files{"notes.txt": "mine", "students/notes.txt": "mine", "students/scans/a.html": "mine"}
	tests := []struct {
		name       string
		put, added files
		kept       int
	}{
		{"nothing touched", nil, nil, 0},
		{"other files", notes, notes, 0},
		{"edited workbook of the same size", files{"grades.xlsx": "book X"}, files{"grades.edited-1.xlsx": "book X"}, 1},
		{"edited twice", files{"grades.xlsx": "again", "grades.edited-1.xlsx": "once"}, files{"grades.edited-2.xlsx": "again", "grades.edited-1.xlsx": "once"}, 1},
		{"edited page", files{"students/a.html": "annotated"}, files{"students/a.edited-1.html": "annotated"}, 1},
		{"edited page of a student who is gone", files{"students/gone.html": "annotated"}, files{"students/gone.html": "annotated"}, 0},
		{"a file in a new page's place", files{"students/new.html": "mine"}, files{"students/new.kept-1.html": "mine"}, 1},
		{"a folder in a new page's place", files{"students/new.html/x": "mine"}, files{"students/new.kept-1.html/x": "mine"}, 1},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			dir := t.TempDir()
			publish(t, dir, first)
			put(t, dir, test.put)
			if kept := publish(t, dir, second); len(kept) != test.kept {
				t.Errorf("kept %v, want %d files", kept, test.kept)
			}
			expect(t, dir, second, test.added)
			publish(t, dir, second)
			expect(t, dir, second, test.added)
		})
	}
}

func TestFirstRunKeepsWhatItFinds(t *testing.T) {
	dir := t.TempDir()
	put(t, dir, files{"index.html": "my site", "students": "a list", "grades.xlsx": first["grades.xlsx"]})
	publish(t, dir, first)
	expect(t, dir, first, files{"index.kept-1.html": "my site", "students.kept-1": "a list"})
}

func TestCopiedFolderIsStillOurs(t *testing.T) {
	dir := t.TempDir()
	publish(t, dir, first)
	for name := range first {
		if err := os.Chtimes(filepath.Join(dir, name), time.Time{}, time.Unix(1e9, 0)); err != nil {
			t.Fatal(err)
		}
	}
	publish(t, dir, second)
	expect(t, dir, second)
}

func TestAbandonedRunChangesNothing(t *testing.T) {
	dir := t.TempDir()
	publish(t, dir, first)
	s := stage(t, dir, second)
	expect(t, dir, first)
	s.Close()
	s.Close()
	expect(t, dir, first)
}

// TestEveryRenameMayFail fails a swap at each step: once, so that it is undone,
// and for good, which leaves the folder as a kill at that step would.
func TestEveryRenameMayFail(t *testing.T) {
	for _, others := range []files{nil, {"students/notes.txt": "mine"}} {
		for _, killed := range []bool{false, true} {
			for step := 0; interrupt(t, others, step, killed); step++ {
				if step > 20 {
					t.Fatal("the swap never ends")
				}
			}
		}
	}
}

func interrupt(t *testing.T, others files, step int, killed bool) (failed bool) {
	dir := t.TempDir()
	publish(t, dir, first)
	put(t, dir, others)
	s, calls := stage(t, dir, second), 0
	s.rename = func(from, to string) error {
		if calls++; calls == step+1 || killed && calls > step {
			return fs.ErrPermission
		}
		return os.Rename(from, to)
	}
	_, err := s.Commit()
	s.Close()
	if err == nil {
		if step == 0 {
			t.Error("a failed rename went unnoticed")
		}
		return false
	}
	if !killed {
		expect(t, dir, first, others)
	}
	stage(t, dir, nil).Close()
	found := visible(t, dir)
	for _, name := range []string{"grades.xlsx", "index.html", "students/a.html"} {
		if found[name] != first[name] && found[name] != second[name] {
			t.Errorf("after step %d, %s holds %q", step, name, found[name])
		}
	}
	third := files{"grades.xlsx": "book 3", "index.html": "index 3", "students/a.html": "a 3"}
	publish(t, dir, third)
	expect(t, dir, third, others)
	return true
}

func TestRunsDoNotMix(t *testing.T) {
	dir := t.TempDir()
	reports := func(n string) files { return files{"index.html": n, "students/" + n + ".html": n} }
	var runs sync.WaitGroup
	for n := range 4 {
		runs.Go(func() { publish(t, dir, reports(strconv.Itoa(n))) })
	}
	runs.Wait()
	expect(t, dir, reports(visible(t, dir)["index.html"]))
}

func TestStems(t *testing.T) {
	ordinary := []string{"s001", "0012345", "Nome Cognome", "d'angiò.n", "学生", "=1+1", "Twin", "console"}
	awkward := []string{
		"twin", "TWIN", "d'angio\u0300.n", "", ".", "..", "../up", `a\b`, "a/b", "a_b?", "c:", ".hidden", "dot.", "space ", "NUL", "com1.x",
		"a#b", "100%", "tab\t", "\xff", "rtl\u202e", strings.Repeat("é", 300), strings.Repeat("é", 301),
	}
	// Of two ids that a file system takes for one, the first in byte order keeps its name.
	ordinary[3], awkward[2] = awkward[2], ordinary[3]
	ordinary[6], awkward[1] = awkward[1], ordinary[6]
	stems := Stems(append(ordinary, awkward...))
	for _, id := range ordinary {
		if stems[id] != id {
			t.Errorf("%q became %q", id, stems[id])
		}
	}
	seen := map[string]bool{}
	for _, id := range awkward {
		stem := stems[id]
		if stem == id || len(stem) > 120 || strings.ContainsAny(stem, "/\\:?#%\t\u202e") || stem[0] == '.' || isDevice(stem) || seen[folded(stem)] {
			t.Errorf("%q became %q", id, stem)
		}
		seen[folded(stem)] = true
	}
	if alone := Stems([]string{"a/b"})["a/b"]; alone != stems["a/b"] {
		t.Errorf("a name depends on the class: %q and %q", alone, stems["a/b"])
	}
	if clash := Stems([]string{"a/b", stems["a/b"]}); clash["a/b"] == clash[stems["a/b"]] {
		t.Errorf("two ids share a file: %v", clash)
	}
}
