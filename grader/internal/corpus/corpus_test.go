package corpus

import (
	"flag"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var (
	rounds = flag.String("rounds", "testdata/*", "the folders of stories to run")
	unpack = flag.String("unpack", "", "a folder in which to leave each story's files, to look at")
)

// TestStories fails for a wrong mark, and for a review that the story does not admit.
// With -v it gives each folder's tally.
func TestStories(t *testing.T) {
	files, err := filepath.Glob(filepath.Join(*rounds, "*.txtar"))
	if err != nil || len(files) == 0 {
		t.Fatalf("no stories in %s: %v", *rounds, err)
	}
	tallies := map[string]map[outcome]int{}
	for _, file := range files {
		round := filepath.Base(filepath.Dir(file))
		if tallies[round] == nil {
			tallies[round] = map[outcome]int{}
		}
		name := round + "/" + strings.TrimSuffix(filepath.Base(file), ".txtar")
		t.Run(name, func(t *testing.T) {
			s := openStory(t, file)
			if *unpack != "" {
				target := filepath.Join(*unpack, name)
				if err := os.CopyFS(target, os.DirFS(s.dir)); err != nil && !os.IsExist(err) {
					t.Fatal(err)
				}
			}
			s.check(t, tallies[round])
		})
	}
	for _, round := range slices.Sorted(maps.Keys(tallies)) {
		n := tallies[round]
		t.Logf("%s: %d agreed, %d deferred, %d miscounted, %d WRONG", round, n[agreed], n[deferred], n[miscounted], n[wrong])
	}
}

func (s story) check(t *testing.T, tally map[outcome]int) {
	t.Helper()
	marks := s.grade(t)
	for _, student := range slices.Sorted(maps.Keys(s.wants)) {
		for _, question := range slices.Sorted(maps.Keys(s.wants[student])) {
			w := s.wants[student][question]
			got, ok := marks[[2]string{student, question}]
			if !ok {
				t.Fatalf("%s has no mark for %s", student, question)
			}
			result := w.judge(got)
			tally[result]++
			if result != agreed && (result != deferred || !w.Deferred) {
				t.Errorf("%s %s %s: want %s (%s), got %s", result, student, question, w.Verdict, w.Why, describe(got))
			}
		}
	}
}
