"""A calculator that fills a 400 x 400 screen with four keys, and prints its display after each click."""

import sys
import tkinter
from functools import partial


def main() -> None:
    window = tkinter.Tk()
    window.overrideredirect(True)
    window.geometry("400x400+0+0")
    display = ""

    def press(key: str) -> None:
        nonlocal display
        if key == "=":
            display = str(sum(int(term or 0) for term in display.split("+")))
        else:
            display = "" if key == "C" else display + key
        print(display, flush=True)

    for place, key in enumerate("2+=C"):
        button = tkinter.Button(window, text=key, command=partial(press, key))
        button.place(x=200 * (place % 2), y=200 * (place // 2), width=200, height=200)
    window.bind(
        "<Button-3>", lambda event: print(f"right click at {event.x_root},{event.y_root}", flush=True)
    )
    window.update()
    print("ready", file=sys.stderr, flush=True)
    window.mainloop()


if __name__ == "__main__":
    main()
