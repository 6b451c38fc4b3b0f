package folder

import (
	"bytes"
	"hash/crc32"
	"io"
	"io/fs"
	"maps"
	"os"
	"slices"
	"strconv"
	"strings"
)

// A stamp identifies the content of a file that a run wrote.
type stamp struct {
	size     int64
	sum      uint32
	modified int64 // while this stands, the file need not be read again
}

// A manifest holds stamps by slash-separated name.
type manifest map[string]stamp

// readManifest skips what it cannot read. A file whose line is lost counts as
// someone else's and is kept, so damage here destroys nothing.
func readManifest(path string) manifest {
	data, _ := os.ReadFile(path)
	m := make(manifest, bytes.Count(data, []byte{'\n'}))
	for line := range strings.Lines(string(data)) {
		fields := strings.SplitN(strings.TrimRight(line, "\r\n"), " ", 4)
		if len(fields) < 4 {
			continue
		}
		size, _ := strconv.ParseInt(fields[0], 10, 64)
		sum, _ := strconv.ParseUint(fields[1], 16, 32)
		modified, _ := strconv.ParseInt(fields[2], 10, 64)
		m[fields[3]] = stamp{size, uint32(sum), modified}
	}
	return m
}

func (m manifest) write(path string) error {
	var data []byte
	for _, name := range slices.Sorted(maps.Keys(m)) {
		s := m[name]
		data = append(strconv.AppendInt(data, s.size, 10), ' ')
		data = append(strconv.AppendUint(data, uint64(s.sum), 16), ' ')
		data = append(strconv.AppendInt(data, s.modified, 10), ' ')
		data = append(append(data, name...), '\n')
	}
	return os.WriteFile(path, data, 0o666)
}

// matches reports whether the file at path has the stamped content. With
// trustTime, an unchanged size and time are proof enough.
func (s stamp) matches(path string, info fs.FileInfo, trustTime bool) bool {
	if !info.Mode().IsRegular() || info.Size() != s.size {
		return false
	}
	if trustTime && info.ModTime().UnixNano() == s.modified {
		return true
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	sum := crc32.NewIEEE()
	_, err = io.Copy(sum, file)
	return err == nil && sum.Sum32() == s.sum
}

// writeStamped creates a file and gives its stamp.
func writeStamped(path string, fill func(io.Writer) error) (stamp, error) {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o666)
	if err != nil {
		return stamp{}, err
	}
	defer file.Close()
	sum := crc32.NewIEEE()
	if err := fill(io.MultiWriter(file, sum)); err != nil {
		return stamp{}, err
	}
	info, err := file.Stat()
	if err != nil {
		return stamp{}, err
	}
	return stamp{info.Size(), sum.Sum32(), info.ModTime().UnixNano()}, file.Close()
}
