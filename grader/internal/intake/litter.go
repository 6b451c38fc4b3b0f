package intake

import (
	"path"
	"slices"
	"strings"
)

// A standing says how likely a file is to be someone's work, most likely first.
type standing int

const (
	proper standing = iota
	backup          // an editor's copy: read if the student has nothing else
	hidden          // a hidden or lock file: sent to review if the student has nothing else
	litter          // what a system leaves: never anyone's
)

// standingOf judges the name of one file or folder.
func standingOf(name string) standing {
	switch strings.ToLower(name) {
	case "__macosx", ".ds_store", ".localized", ".directory", ".gitkeep", ".keep", "thumbs.db", "ehthumbs.db", "desktop.ini", "icon\r",
		"$recycle.bin", "system volume information", "lost+found", "__pycache__":
		return litter
	}
	switch {
	case strings.HasPrefix(name, "._"), strings.HasSuffix(name, "Zone.Identifier"):
		return litter
	case strings.HasPrefix(name, "."), strings.HasPrefix(name, "~$"), strings.HasPrefix(name, "~") && extension(name) == ".tmp":
		return hidden
	case original(name) == name:
		return proper
	case original(name) == "":
		return hidden
	}
	return max(backup, standingOf(original(name)))
}

// standingOfPath is the worst standing among the parts of a slash-separated path.
func standingOfPath(name string) standing {
	worst := proper
	for part := range strings.SplitSeq(name, "/") {
		worst = max(worst, standingOf(part))
	}
	return worst
}

// original gives "a.txt" for the backups "a.txt~", "a.txt.~2~" and "#a.txt#", and any other name as it is.
func original(name string) string {
	switch {
	case strings.HasSuffix(name, "~"):
		name = strings.TrimRight(name, "~")
		if base, numbered := strings.CutSuffix(strings.TrimRight(name, "0123456789"), ".~"); numbered {
			return base
		}
	case strings.HasPrefix(name, "#") && strings.HasSuffix(name, "#"):
		return strings.Trim(name, "#")
	}
	return name
}

// sift drops litter, the backups whose originals are there, and the hidden files of folders that hold anything better.
func (l *listing) sift() {
	if !slices.ContainsFunc(l.entries, entry.isSpare) {
		return
	}
	present := map[string]bool{} // the proper files, and the folders above them
	for _, e := range l.entries {
		if !e.isSpare() && !e.isFolder() {
			for name := e.name; !present[name]; name = path.Dir(name) {
				present[name] = true
			}
		}
	}
	isNeedless := func(e entry) bool {
		folder := "."
		for part := range strings.SplitSeq(e.name, "/") {
			switch standingOf(part) {
			case proper:
				folder = path.Join(folder, part)
			case backup:
				return present[path.Join(folder, original(part))]
			default:
				return present[folder]
			}
		}
		return false
	}
	l.drop(func(e entry) string {
		if e.standing == litter || isNeedless(e) {
			return e.standing.why()
		}
		return ""
	})
}

// withoutSpares gives the entries by which a layout is judged: the proper ones, if there are any.
func withoutSpares(entries []entry) []entry {
	if kept := slices.DeleteFunc(slices.Clone(entries), entry.isSpare); len(kept) > 0 {
		return kept
	}
	return entries
}
