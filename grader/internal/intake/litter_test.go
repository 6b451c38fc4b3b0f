package intake

import (
	"strings"
	"testing"

	"lrgrade/grader/internal/document"
)

func TestLitterLikeFiles(t *testing.T) {
	const moodle = "B_2_assignsubmission_file"
	for _, test := range []struct{ name, files, want string }{
		{"a backup alone", "s2.txt~ #s3.txt# s4.txt.~1~ s5/a.txt~", "; s2: s2.txt~; s3: #s3.txt#; s4: s4.txt.~1~; s5: a.txt~"},
		{"a backup beside work", "s1.txt~ s1.md~ #s1.txt# s2/a.txt s2/b.txt~ s2/old/c.txt~", "; s2: a.txt"},
		{"hidden files alone", "s2/.a.txt s3/~$a.docx s4/.work/a.txt s5/.a.swp s5/a.txt~",
			"; s2: .a.txt!unsupported; s3: ~$a.docx!unsupported; s4: .work!unsupported; s5: a.txt~"},
		{"hidden files beside work", "s2/a.txt s2/.b.txt s2/.git/config s2/sub/~$a.docx", "; s2: a.txt"},
		{"nobody's", ".DS_Store Thumbs.db __MACOSX/s2/._a.txt .git/config .gitignore .gitignore~ ~$s2.docx .~lock.s2.odt# README.md~ ~", ""},
		{"Moodle", moodle + "/a.txt~ " + moodle + "/.DS_Store", "B_2: a.txt~; "},
		{"Moodle, flat", moodle + "_a.txt~", "B_2: a.txt~; "},
		{"Moodle, hidden", moodle + "_.a.txt", "B_2: .a.txt!unsupported; "},
		{"Moodle, unpacked and opened", "m/" + moodle + "_a.txt m/~$" + moodle + "_a.txt m/#" + moodle + "_a.txt# m/.git/config", "B_2: a.txt; "},
		{"Canvas", "b_2_901_a.txt~", "b_2: a.txt~; "},
	} {
		t.Run(test.name, func(t *testing.T) {
			var names []string
			for name := range strings.FieldsSeq("s1.txt " + test.files) {
				names = append(names, "c/"+name)
			}
			inFolder(t, append(empty(names...), "c.zip", zipOf(names...))...)
			for _, path := range []string{"c", "c.zip"} {
				// In a zip, a hidden folder is known by its first file.
				got := strings.Replace(filesIn(collect(t, Options{}, path)), ".work/a.txt", ".work", 1)
				if others := strings.Replace(got, "s1: s1.txt", "", 1); others != test.want || others == got {
					t.Errorf("%s: got %s\nwant s1 and %s", path, got, test.want)
				}
			}
		})
	}
}

func TestBackupsLeaveTheLayoutOfAZip(t *testing.T) {
	inFolder(t, "folders.zip", zipOf("s1/a.txt", "s2/a.txt~"), "wrapped.zip", zipOf("s0.txt~", "c/s1.txt", "c/s2.txt"),
		"s1.zip", zipOf("es1.txt", "old.txt~", "older.txt~"))
	for path, want := range map[string]string{
		"folders.zip": "s1: a.txt; s2: a.txt~",
		"wrapped.zip": "s0: s0.txt~; s1: s1.txt; s2: s2.txt",
		"s1.zip":      "s1: s1.zip/es1.txt",
	} {
		if got := filesIn(collect(t, Options{}, path)); got != want {
			t.Errorf("%s: got %s; want %s", path, got, want)
		}
	}
}

func TestBackupsAmongOtherSources(t *testing.T) {
	inFolder(t, append(empty("a/esame.toml", "a/esame.toml~", "b/s1.txt", "b/s1.txt~", "b/s3.txt"),
		"a/s1.csv~", "a,b\nc,d\n", "b/s2.zip", zipOf("es1.txt~"), "b/s3.zip", zipOf("a.txt~"))...)
	for _, paths := range []string{"a b", "a/s1.csv~ a/esame.toml~ b/s1.txt b/s1.txt~ b/s2.zip b/s3.txt"} {
		class := collect(t, Options{Skip: []string{"a/esame.toml"}}, strings.Fields(paths)...)
		if got := filesIn(class); got != "s1: s1.txt; s1 (a): s1.csv~; s2: s2.zip/es1.txt~; s3: s3.txt" {
			t.Errorf("%s: %s", paths, got)
		}
		if got := strings.Join(class.Warnings, "\n"); !strings.Contains(got, `"s1 (a)" has nothing but an editor's backup`) {
			t.Errorf("%s: warnings %q", paths, got)
		}
		if got := class.Students[1].Read()[0].Format; got != document.Sheet {
			t.Errorf("%s: format %v", paths, got)
		}
	}
}
