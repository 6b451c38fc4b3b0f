package lr

import (
	"bytes"
	"encoding/binary"
)

// A bitMatrix holds many sets of terminals that are changed in place, where a Set would be copied at each change.
type bitMatrix struct {
	width int // the words of a row
	words []uint64
}

func newBitMatrix(rows, symbols int) bitMatrix {
	width := (max(symbols, inline) + 63) / 64
	return bitMatrix{width, make([]uint64, rows*width)}
}

func (m bitMatrix) row(i int) []uint64 { return m.words[i*m.width : (i+1)*m.width] }

func (m bitMatrix) absorb(into, from int) {
	row := m.row(into)
	for i, word := range m.row(from) {
		row[i] |= word
	}
}

func (m bitMatrix) add(into int, s Set) {
	row := m.row(into)
	row[0], row[1] = row[0]|s.low, row[1]|s.high
	for i := range len(s.rest) {
		row[inline/64+i/8] |= uint64(s.rest[i]) << (i % 8 * 8)
	}
}

func (m bitMatrix) set(i int) Set {
	row, rest := m.row(i), make([]byte, 0, 128)
	for _, word := range row[inline/64:] {
		rest = binary.LittleEndian.AppendUint64(rest, word)
	}
	return Set{row[0], row[1], string(bytes.TrimRight(rest, "\x00"))}
}
