package source

import (
	"errors"
	"os"
	"path/filepath"
)

// Beside returns a function like Open that reads only regular files in the
// folder of script, which may be nil, in the other folders, or below those, whatever
// ".." and symbolic links may say.
func Beside(script *File, others ...string) func(path string) (*File, error) {
	folders := others
	if script != nil {
		folders = append([]string{filepath.Dir(script.Name)}, others...)
	}
	return func(path string) (*File, error) {
		for _, folder := range folders {
			if relative, ok := within(folder, path); ok {
				return openBelow(folder, relative, path)
			}
		}
		return nil, refuseOutside(path)
	}
}

func refuseOutside(path string) error {
	return &os.PathError{Op: "open", Path: path, Err: errors.New("a sandbox reads only files in the script's own folder")}
}

// within returns the way from a folder to a path, if that leads only downwards.
func within(folder, path string) (string, bool) {
	folder, folderErr := filepath.Abs(folder)
	absolute, pathErr := filepath.Abs(path)
	relative, relativeErr := filepath.Rel(folder, absolute)
	return relative, errors.Join(folderErr, pathErr, relativeErr) == nil && filepath.IsLocal(relative)
}

func openBelow(folder, relative, path string) (*File, error) {
	root, err := os.OpenRoot(folder)
	if err != nil {
		return nil, err
	}
	defer func() { _ = root.Close() }()
	// Opening a named pipe would wait for ever.
	info, err := root.Stat(relative)
	if err == nil && !info.Mode().IsRegular() {
		return nil, refuseOutside(path)
	}
	file, err := root.Open(relative)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	return Read(path, file)
}
