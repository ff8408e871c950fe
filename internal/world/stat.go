package world

import "os"

// FileMode returns "drwx" with a dash for each of these that a file is not to
// this process, or "" if there is no such file.
func (w *World) FileMode(name string) (string, error) {
	info, err := w.stat(name)
	if info == nil {
		return "", err
	}
	mode := []byte("-" + permissions(info))
	if info.IsDir() {
		mode[0] = 'd'
	}
	return string(mode), nil
}

// FileStat returns a file's inode, device and time of last change, or 0, -1, 0
// if there is no such file.
func (w *World) FileStat(name string) ([3]int64, error) {
	info, err := w.stat(name)
	if info == nil {
		return [3]int64{0, -1, 0}, err
	}
	inode, device := identity(info)
	return [3]int64{inode, device, info.ModTime().Unix()}, nil
}

// stat returns neither information nor an error for a file that is not there.
func (w *World) stat(name string) (os.FileInfo, error) {
	if !w.Grants.Files {
		return nil, denied("examine", name)
	}
	info, _ := os.Stat(name)
	return info, nil
}
