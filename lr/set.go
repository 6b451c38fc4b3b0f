package lr

import (
	"bytes"
	"iter"
	"math/bits"
)

// inline is the number of symbols that a Set holds without allocating.
const inline = 128

// A Set is a set of symbols; the zero Set is empty. Sets are values: a copy is
// independent of its original, and sets can be compared with == and key a map.
type Set struct {
	low, high uint64
	rest      string // the bits from inline on; never ends in a zero byte
}

// SetOf gives the set of the symbols listed.
func SetOf(symbols ...Symbol) Set {
	var s Set
	for _, symbol := range symbols {
		s.Add(symbol)
	}
	return s
}

// Has reports whether the symbol is in the set.
func (s Set) Has(symbol Symbol) bool {
	switch {
	case symbol < 0:
		return false
	case symbol < 64:
		return s.low>>symbol&1 != 0
	case symbol < inline:
		return s.high>>(symbol-64)&1 != 0
	}
	at := int(symbol-inline) / 8
	return at < len(s.rest) && s.rest[at]>>(symbol%8)&1 != 0
}

// Add puts a symbol in the set and reports whether it was new.
func (s *Set) Add(symbol Symbol) bool { return s.AddAll(single(symbol)) }

// AddAll puts the symbols of t in the set and reports whether any was new.
func (s *Set) AddAll(t Set) bool {
	before := *s
	*s = s.Union(t)
	return *s != before
}

// Remove takes a symbol out of the set.
func (s *Set) Remove(symbol Symbol) { *s = s.Minus(single(symbol)) }

// Len gives the number of symbols.
func (s Set) Len() int {
	n := bits.OnesCount64(s.low) + bits.OnesCount64(s.high)
	for i := range len(s.rest) {
		n += bits.OnesCount8(s.rest[i])
	}
	return n
}

// Equal reports whether the sets have the same symbols.
func (s Set) Equal(t Set) bool { return s == t }

// Clone gives a copy of the set, as assignment does.
func (s Set) Clone() Set { return s }

// Union gives the symbols that are in either set.
func (s Set) Union(t Set) Set {
	switch {
	case t.rest == "" || t.rest == s.rest:
	case s.rest == "":
		s.rest = t.rest
	default:
		s.rest = combine(s.rest, t.rest, func(a, b byte) byte { return a | b })
	}
	return Set{s.low | t.low, s.high | t.high, s.rest}
}

// Minus gives the symbols of s that are not in t.
func (s Set) Minus(t Set) Set {
	return Set{s.low &^ t.low, s.high &^ t.high, combine(s.rest, t.rest, func(a, b byte) byte { return a &^ b })}
}

// Intersect gives the symbols that are in both sets.
func (s Set) Intersect(t Set) Set {
	return Set{s.low & t.low, s.high & t.high, combine(s.rest, t.rest, func(a, b byte) byte { return a & b })}
}

// All yields the symbols in increasing order, so End comes first.
func (s Set) All() iter.Seq[Symbol] {
	return func(yield func(Symbol) bool) {
		more := yieldBits(s.low, 0, yield) && yieldBits(s.high, 64, yield)
		for i := 0; more && i < len(s.rest); i++ {
			more = yieldBits(uint64(s.rest[i]), inline+8*i, yield)
		}
	}
}

func yieldBits(word uint64, base int, yield func(Symbol) bool) bool {
	for ; word != 0; word &= word - 1 {
		if !yield(Symbol(base + bits.TrailingZeros64(word))) {
			return false
		}
	}
	return true
}

func single(symbol Symbol) Set {
	switch {
	case symbol < 64:
		return Set{low: 1 << symbol}
	case symbol < inline:
		return Set{high: 1 << (symbol - 64)}
	}
	rest := make([]byte, (symbol-inline)/8+1)
	rest[len(rest)-1] = 1 << (symbol % 8)
	return Set{rest: string(rest)}
}

func combine(a, b string, op func(a, b byte) byte) string {
	if a == "" && b == "" {
		return ""
	}
	out := make([]byte, max(len(a), len(b)))
	copy(out, a)
	for i := range out {
		var other byte
		if i < len(b) {
			other = b[i]
		}
		out[i] = op(out[i], other)
	}
	return string(bytes.TrimRight(out, "\x00"))
}
