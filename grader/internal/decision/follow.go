package decision

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
)

// A Follower reads the files at every call, and parses them only when somebody else has
// changed them. It is for one goroutine, and its sets need not repeat earlier warnings.
type Follower struct {
	file     File
	contents [][]byte // of each file, as the set was made from them
	set      *Set
	buffer   bytes.Buffer
}

// Follow makes a follower, which has read nothing yet.
func (f File) Follow() *Follower { return &Follower{file: f} }

// Load is [File.Load]. While nothing changes, it gives the same set.
func (f *Follower) Load() (*Set, error) {
	if f.contents == nil {
		f.contents = make([][]byte, len(f.file.paths()))
	}
	for i, path := range f.file.paths() {
		data, err := f.read(path)
		if err != nil {
			return nil, err
		}
		if !bytes.Equal(data, f.contents[i]) {
			f.contents[i], f.set = slices.Clone(data), nil
		}
	}
	var err error
	if f.set == nil {
		f.set, err = f.file.parse(&Set{}, f.contents...)
	}
	return f.set, err
}

// read gives bytes that last until it is called again.
func (f *Follower) read(path string) ([]byte, error) {
	f.buffer.Reset()
	file, err := os.Open(path)
	if err == nil {
		defer file.Close()
		_, err = f.buffer.ReadFrom(file)
	}
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("cannot read the decisions: %w", err)
	}
	return f.buffer.Bytes(), nil
}
