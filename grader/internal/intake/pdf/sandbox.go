package pdf

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"math"
	"reflect"
	"strings"
	"unicode/utf16"

	"github.com/klippa-app/go-pdfium"
	"github.com/samyfodil/wazy/api"
)

// A sandbox is one instance of PDFium, whose C functions it calls directly. The wrappers of
// go-pdfium allocate in every call, and give a new name to an object each time that it is
// met, so they cannot tell that two characters belong to the same one.
type sandbox struct {
	instance  pdfium.Pdfium
	export    reflect.Value // finds a function by its name
	functions map[string]api.Function
	recent    [256]namedFunction
	memory    api.Memory
	scratch   handle // where functions write their results
	fresh     []byte // the memory before any PDF
	stack     [12]uint64

	err error // of the first call that trapped; later calls do nothing
}

type namedFunction struct {
	name string
	api.Function
}

// A handle is an address in the sandbox, or any other argument or result of 32 bits.
type handle = uint64

const scratchSize = 4096

// idle has a place for each instance, which is nil until one is needed.
var idle = func() chan *sandbox {
	places := make(chan *sandbox, mostInstances)
	for range mostInstances {
		places <- nil
	}
	return places
}()

// borrow waits for a sandbox, and prefers one that is already running.
func borrow() (*sandbox, error) {
	s := <-idle
	for tries := len(idle); s == nil && tries > 0; tries-- {
		idle <- nil
		s = <-idle
	}
	if s != nil {
		return s, nil
	}
	s, err := newSandbox()
	if err != nil {
		idle <- nil
	}
	return s, err
}

// release puts the memory back as it was, so that no PDF bears on the reading of the next.
func (s *sandbox) release() {
	const mostKept = 64 << 20
	if s.err != nil || s.memory.Size() > mostKept || !s.memory.Write(0, s.fresh) {
		_ = s.instance.Kill() // it is thrown away in any case
		s = nil
	}
	idle <- s
}

func newSandbox() (*sandbox, error) {
	pool, err := engines()
	if err != nil {
		return nil, err
	}
	instance, err := pool.GetInstanceWithContext(context.Background())
	if err != nil {
		return nil, err
	}
	// The field and its methods are exported, but their types are internal to go-pdfium.
	module := reflect.ValueOf(instance.GetImplementation()).Elem().FieldByName("Module")
	s := &sandbox{instance: instance, export: module.MethodByName("ExportedFunction"), functions: map[string]api.Function{}}
	s.memory = module.MethodByName("Memory").Call(nil)[0].Interface().(api.Memory)
	s.scratch = s.call("malloc", scratchSize)
	// A block this large comes from the top of the heap: all that is in use lies below its end.
	const probeSize = 128 << 10
	probe := s.call("malloc", probeSize)
	s.call("free", probe)
	s.fresh = bytes.Clone(s.bytes(0, min(int(probe)+2*probeSize, int(s.memory.Size()))))
	if s.err != nil {
		return nil, errors.Join(s.err, instance.Kill())
	}
	return s, nil
}

// call runs a function of PDFium. After a trap it gives 0, which is failure to most of them.
func (s *sandbox) call(name string, arguments ...uint64) handle {
	if s.err != nil {
		return 0
	}
	copy(s.stack[:], arguments)
	if s.err = s.function(name).CallWithStack(context.Background(), s.stack[:]); s.err != nil {
		return 0
	}
	return s.stack[0] & math.MaxUint32
}

// function finds a function by its name. There are several calls for each character, and
// hashing the name each time would cost as much as the call, so the recent ones are kept at hand.
func (s *sandbox) function(name string) api.Function {
	recent := &s.recent[byte(37*len(name))+5*name[len(name)-1]+name[len(name)-4]]
	if recent.name != name {
		if s.functions[name] == nil {
			s.functions[name] = s.export.Call([]reflect.Value{reflect.ValueOf(name)})[0].Interface().(api.Function)
		}
		*recent = namedFunction{name, s.functions[name]}
	}
	return recent.Function
}

// number calls a function that returns an int.
func (s *sandbox) number(name string, arguments ...uint64) int {
	return int(int32(s.call(name, arguments...)))
}

// succeeds calls a function that returns a boolean.
func (s *sandbox) succeeds(name string, arguments ...uint64) bool {
	return s.number(name, arguments...) == 1
}

// out is the address of the i'th word of the scratch space.
func (s *sandbox) out(i int) handle { return s.scratch + handle(4*i) }

func (s *sandbox) word(i int) uint32 {
	word, _ := s.memory.ReadUint32Le(uint32(s.out(i)))
	return word
}

func (s *sandbox) float(i int) float64 { return float64(math.Float32frombits(s.word(i))) }

func (s *sandbox) double(i int) float64 {
	double, _ := s.memory.ReadFloat64Le(uint32(s.out(i)))
	return double
}

// bytes is a view of the memory, which holds until the next call.
func (s *sandbox) bytes(at handle, length int) []byte {
	view, _ := s.memory.Read(uint32(at), uint32(length))
	return view
}

var errNoMemory = errors.New("the sandbox is out of memory")

// put copies data into the sandbox, where it stays until the PDF has been read.
func (s *sandbox) put(data []byte) handle {
	at := s.call("malloc", uint64(len(data)))
	if at == 0 || !s.memory.Write(uint32(at), data) {
		s.err = errNoMemory
	}
	return at
}

// key gives the name of an entry as a C string, which holds until the next key.
func (s *sandbox) key(name string) handle {
	const longest = 64
	at := s.scratch + scratchSize - longest
	s.memory.WriteString(uint32(at), name+"\x00")
	return at
}

// wideText calls a function whose last arguments are a buffer for UTF-16 and its size.
func (s *sandbox) wideText(name string, arguments ...uint64) string {
	size := s.call(name, append(arguments, 0, 0)...)
	if size <= 2 {
		return ""
	}
	buffer := s.put(make([]byte, size))
	defer s.call("free", buffer)
	s.call(name, append(arguments, buffer, size)...)
	return fromUTF16(s.bytes(buffer, int(size)))
}

func fromUTF16(data []byte) string {
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = binary.LittleEndian.Uint16(data[2*i:])
	}
	return strings.TrimRight(string(utf16.Decode(units)), "\x00")
}
