"""The manual's set-up, in Neovim itself. `nvim` and `storyplan` must be on the PATH, and editors.md here."""

import subprocess
from pathlib import Path


def test_a_slip_is_marked_as_it_is_typed(tmp_path):
    setup = Path("editors.md").read_text().split("```lua\n")[1].split("```")[0]
    (tmp_path / "init.lua").write_text(setup)
    subprocess.run(["storyplan", "examples", "aladdin", "--out", tmp_path], check=True)
    commands = [
        "lua vim.wait(10000, function() return #vim.lsp.get_clients() > 0 end)",
        "silent %s/(:goal/(:gaol/",
        "lua vim.wait(10000, function() return #vim.diagnostic.get(0) > 0 end)",
        "lua io.write(vim.diagnostic.get(0)[1].code)",
        "quit!",
    ]
    arguments = ["nvim", "--headless", "-n", "-i", "NONE", "-u", "init.lua", "problem.pddl"]
    arguments += [f"+{command}" for command in commands]
    shown = subprocess.run(arguments, cwd=tmp_path, capture_output=True, text=True, timeout=60, check=True)
    assert shown.stdout == "misspelt-key"
