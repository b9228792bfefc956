"""Asks AT-SPI about Huewright, and prints JSON. It runs in Debian's own Python, which has pyatspi.

tree              all that is on show
listen            null once it is listening, and then a line for each event
do NAME           the first action of the control of this name, up to any comma
set NAME VALUE    give that control a value
"""

import json
import sys

import pyatspi

EVENTS = (
    "object:state-changed:focused",
    "object:state-changed:selected",
    "object:property-change:accessible-name",
    "object:property-change:accessible-value",
    "object:announcement",
)


def facts(node):
    found = {"role": node.getRoleName(), "name": node.name, "description": node.description}
    found["states"] = [pyatspi.stateToString(state) for state in node.getState().getStates()]
    if "Value" in pyatspi.listInterfaces(node):
        value = node.queryValue()
        found["value"] = value.currentValue, value.minimumValue, value.maximumValue
    return found


def showing(parent):
    for node in parent:
        if node is not None and node.getState().contains(pyatspi.STATE_SHOWING):
            yield node
            yield from showing(node)


def everything():
    applications = (
        application
        for application in pyatspi.Registry.getDesktop(0)
        if application is not None and application.name == "huewright"
    )
    return [node for application in applications for node in showing(application)]


def say(value):
    print(json.dumps(value), flush=True)


def note(event):
    if event.detail1 or "state-changed" not in event.type:
        text = event.any_data if isinstance(event.any_data, str) else ""
        say({"event": str(event.type).rpartition(":")[2], "text": text} | facts(event.source))


def main(command, name="", value=""):
    if command == "tree":
        say([facts(node) for node in everything()])
    elif command == "listen":
        pyatspi.Registry.registerEventListener(note, *EVENTS)
        say(None)
        pyatspi.Registry.start()
    else:
        controls = (control for control in everything() if control.getState().contains(pyatspi.STATE_FOCUSABLE))
        node = next(control for control in controls if control.name.partition(",")[0] == name)
        if command == "set":
            node.queryValue().currentValue = float(value)
        else:
            node.queryAction().doAction(0)
        say(True)


if __name__ == "__main__":
    main(*sys.argv[1:])
