"""Runs Orca, in Debian's own Python, and prints what it would say. It uses no speech server and no braille display."""

import re

from orca import braille, debug, orca, settings_manager, speech


class Transcript:
    """Stands in for the debug file, which Orca's own command would buffer."""

    name = ""

    def write(self, text):
        if said := re.search(r"SPEECH OUTPUT: '(.*?)' ?(\{|voice|$)", text, re.DOTALL):
            print(said[1], flush=True)

    def writelines(self, parts):
        self.write("".join(parts))


if __name__ == "__main__":
    debug.debugLevel = debug.LEVEL_INFO
    debug.debugFile = Transcript()
    speech.init = braille.init = lambda *_, **__: False
    settings_manager.getManager().activate()
    orca.main()
