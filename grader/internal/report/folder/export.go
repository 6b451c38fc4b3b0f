package folder

import (
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"os"
	"path/filepath"
)

// exportsFile is the manifest of the exports in a folder. Content alone cannot
// tell an export from one that was edited, or from the download that it fills in.
const exportsFile = ".grade-exports"

// IsReport reports whether a file exists and some run wrote it as a report, edited since or not.
func IsReport(path string) bool {
	path, err := filepath.EvalSymlinks(path)
	if err != nil {
		return false
	}
	if path, err = filepath.Abs(path); err != nil {
		return false
	}
	dir, name := filepath.Dir(path), filepath.Base(path)
	_, atTop := readManifest(filepath.Join(dir, manifestFile))[name]
	_, below := readManifest(filepath.Join(filepath.Dir(dir), manifestFile))[filepath.Base(dir)+"/"+name]
	return atTop || below
}

// IsExport reports whether a file is just as [PutExport] left it.
func IsExport(path string) bool {
	written, ok := readManifest(filepath.Join(filepath.Dir(path), exportsFile))[filepath.Base(path)]
	info, err := os.Lstat(path)
	return ok && err == nil && written.matches(path, info, false)
}

// PutExport renames a draft to a path in the same folder. A file that would be
// lost with that is kept under another name, and returned.
func PutExport(draft, path string) ([]Kept, error) {
	written, err := stampOf(draft)
	if err != nil {
		return nil, err
	}
	name := filepath.Base(path)
	sw := &swap{Stage: &Stage{dir: filepath.Dir(path), rename: os.Rename}}
	sw.earlier = readManifest(sw.path(exportsFile))
	info, err := os.Lstat(path)
	if hasContent := err == nil && info.Size() > 0; hasContent && !IsExport(path) && !written.matches(path, info, false) {
		if err := sw.keep(name); err != nil {
			return nil, err
		}
	}
	if err := os.Rename(draft, path); err != nil {
		for _, kept := range sw.kept {
			if undoErr := os.Rename(kept.NewPath, kept.Path); undoErr != nil {
				err = errors.Join(err, fmt.Errorf("%s is kept as %s", kept.Path, kept.NewPath))
			}
		}
		return nil, err
	}
	sw.earlier[name] = written
	_ = sw.earlier.write(sw.path(exportsFile)) // without it, the next export only keeps this one too
	return sw.kept, nil
}

func stampOf(path string) (stamp, error) {
	file, err := os.Open(path)
	if err != nil {
		return stamp{}, err
	}
	defer file.Close()
	sum := crc32.NewIEEE()
	size, err := io.Copy(sum, file)
	return stamp{size: size, sum: sum.Sum32()}, err
}
