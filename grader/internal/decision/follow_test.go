package decision

import (
	"os"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestAFollowerAgreesWithTheFile(t *testing.T) {
	f := fileWith(t, byHand)
	follower := f.Follow()
	load := func(from interface{ Load() (*Set, error) }) *Set {
		t.Helper()
		set, err := from.Load()
		if err != nil {
			t.Fatal(err)
		}
		return set
	}
	away, ticked := Key{Student: "s8"}, Key{"s9", "1b"}
	for i, d := range []Decision{
		give("s1", 1), give("s1", 2), {Key: Key{"s1", "1b"}}, {Key: away, Attendance: Withdrawn, OnPaper: true}, {Key: away},
		{Key: ticked, Criteria: []string{}}, {Key: ticked, Criteria: []string{"a"}}, give("s1", 1),
	} {
		before := load(follower)
		held := before.All()
		// Every third decision is somebody else's.
		record := []func(...Change) error{follower.Record, follower.Record, f.Record}[i%3]
		if err := record(Change{d, before.Get(d.Key).Revision()}); err != nil {
			t.Fatal(err)
		}
		after := load(follower)
		if diff := cmp.Diff(load(f).All(), after.All()) + cmp.Diff(d, after.Get(d.Key)) + cmp.Diff(held, before.All()); diff != "" {
			t.Errorf("after decision %d:\n%s", i, diff)
		}
	}
	if err := os.WriteFile(f.Path, []byte("damaged"), 0o644); err != nil {
		t.Fatal(err)
	}
	for range 2 {
		if _, err := follower.Load(); err == nil {
			t.Error("a damaged file passes for the last sound one")
		}
	}
}
