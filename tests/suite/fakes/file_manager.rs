//! A file manager's side of dragging a file onto a window under X11 (XDND, version 5).

use x11rb::connection::Connection;
use x11rb::protocol::Event;
use x11rb::protocol::xproto::{
    ClientMessageEvent, ConnectionExt, EventMask, PropMode, SELECTION_NOTIFY_EVENT, SelectionNotifyEvent,
    WindowClass,
};
use x11rb::wrapper::ConnectionExt as _;
use x11rb::{COPY_DEPTH_FROM_PARENT, COPY_FROM_PARENT, CURRENT_TIME};

use crate::support::wait_for;

pub fn drop_file(display: &str, target: u32, path: &str) {
    let (server, screen) = x11rb::connect(Some(display)).unwrap();
    let atom = |name: &str| server.intern_atom(false, name.as_bytes()).unwrap().reply().unwrap().atom;
    let (source, root, class) =
        (server.generate_id().unwrap(), server.setup().roots[screen].root, WindowClass::INPUT_ONLY);
    server
        .create_window(
            COPY_DEPTH_FROM_PARENT,
            source,
            root,
            0,
            0,
            1,
            1,
            0,
            class,
            COPY_FROM_PARENT,
            &Default::default(),
        )
        .unwrap();
    server.set_selection_owner(source, atom("XdndSelection"), CURRENT_TIME).unwrap();
    let tell = |name: &str, data: [u32; 5]| {
        let message = ClientMessageEvent::new(32, target, atom(name), data);
        server.send_event(false, target, EventMask::NO_EVENT, message).unwrap().check().unwrap();
    };
    tell("XdndEnter", [source, 5 << 24, atom("text/uri-list"), 0, 0]);
    tell("XdndPosition", [source, 0, 300 << 16 | 300, CURRENT_TIME, atom("XdndActionCopy")]);
    let asked = wait_for("the window to ask for the file", || match server.poll_for_event().unwrap()? {
        Event::SelectionRequest(asked) => Some(asked),
        _ => None,
    });
    let list = format!("file://{path}\r\n");
    server
        .change_property8(PropMode::REPLACE, asked.requestor, asked.property, asked.target, list.as_bytes())
        .unwrap();
    let answer = SelectionNotifyEvent {
        response_type: SELECTION_NOTIFY_EVENT,
        sequence: 0,
        time: asked.time,
        requestor: asked.requestor,
        selection: asked.selection,
        target: asked.target,
        property: asked.property,
    };
    server.send_event(false, asked.requestor, EventMask::NO_EVENT, answer).unwrap();
    tell("XdndDrop", [source, 0, CURRENT_TIME, 0, 0]);
    wait_for("the window to take the file", || match server.poll_for_event().unwrap()? {
        Event::ClientMessage(message) => (message.type_ == atom("XdndFinished")).then_some(()),
        _ => None,
    });
}
