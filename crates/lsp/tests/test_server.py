"""The language server, through pytest-lsp's client, which holds it to the protocol. STORYPLAN names the binary."""

import json
import os
import subprocess

import pytest
import pytest_lsp
from lsprotocol import types
from pygls.exceptions import JsonRpcException
from pytest_lsp import ClientServerConfig, LanguageClient, client_capabilities

STORYPLAN = os.environ["STORYPLAN"]
pytestmark = pytest.mark.asyncio


def run(*arguments):
    return subprocess.run(
        [STORYPLAN, *map(str, arguments)], capture_output=True, text=True, check=True
    ).stdout


class Editor:
    """Files on the disk, of which some are open."""

    def __init__(self, client, folder):
        self.client = client
        self.folder = folder
        self.texts = {}

    def example(self, name):
        run("examples", name, "--out", self.folder)

    def uri(self, name):
        return (self.folder / name).as_uri()

    def text(self, name):
        return self.texts.get(name) or (self.folder / name).read_text()

    def write(self, name, text):
        """Opens or changes a file, without saving it."""
        if name in self.texts:
            document = types.VersionedTextDocumentIdentifier(uri=self.uri(name), version=2)
            changes = [types.TextDocumentContentChangeWholeDocument(text)]
            self.client.text_document_did_change(types.DidChangeTextDocumentParams(document, changes))
        else:
            item = types.TextDocumentItem(self.uri(name), "pddl", 1, text)
            self.client.text_document_did_open(types.DidOpenTextDocumentParams(item))
        self.texts[name] = text

    def document(self, name):
        return {"text_document": types.TextDocumentIdentifier(self.uri(name))}

    def at(self, name, piece, offset=0):
        before = self.text(name)[: self.text(name).index(piece) + offset].split("\n")
        position = types.Position(len(before) - 1, len(before[-1].encode("utf-16-le")) // 2)
        return {**self.document(name), "position": position}

    def offsets(self, name, span):
        lines = self.text(name).split("\n")

        def offset(position):
            units = lines[position.line].encode("utf-16-le")[: 2 * position.character]
            return sum(len(line) + 1 for line in lines[: position.line]) + len(units.decode("utf-16-le"))

        return slice(offset(span.start), offset(span.end))

    def apply(self, name, edits):
        text = self.text(name)
        for edit in sorted(edits, key=lambda edit: edit.range.start, reverse=True):
            place = self.offsets(name, edit.range)
            text = text[: place.start] + edit.new_text + text[place.stop :]
        self.write(name, text)

    def apply_all(self, edit):
        for uri, edits in edit.changes.items():
            self.apply(uri.rsplit("/", 1)[1], edits)

    async def outline(self, name):
        params = types.DocumentSymbolParams(**self.document(name))
        return await self.client.text_document_document_symbol_async(params)

    async def errors(self, name):
        """Each one's code and the text that it marks. The server publishes them before any reply."""
        await self.outline(name)
        errors = [it for it in self.client.diagnostics[self.uri(name)] if it.severity == 1]
        return [(it.code, self.text(name)[self.offsets(name, it.range)]) for it in errors]

    async def actions(self, name, piece, only=None):
        position = self.at(name, piece)["position"]
        context = types.CodeActionContext([], only)
        params = types.CodeActionParams(
            **self.document(name), range=types.Range(position, position), context=context
        )
        return await self.client.text_document_code_action_async(params)

    async def rename(self, name, piece, new_name):
        params = types.RenameParams(**self.at(name, piece), new_name=new_name)
        self.apply_all(await self.client.text_document_rename_async(params))

    async def ask(self, name, **question):
        params = types.ExecuteCommandParams("storyplan.ask", [{"uri": self.uri(name), **question}])
        return await self.client.workspace_execute_command_async(params)


@pytest_lsp.fixture(config=ClientServerConfig(server_command=[STORYPLAN, "lsp"]))
async def client(lsp_client: LanguageClient):
    await lsp_client.initialize_session(types.InitializeParams(client_capabilities("visual-studio-code")))
    yield
    await lsp_client.shutdown_session()


@pytest.fixture
def editor(client, tmp_path):
    folder = tmp_path / "a café"
    folder.mkdir()
    return Editor(client, folder)


async def test_it_tells_of_aladdin_and_plays_a_short_game(editor):
    editor.example("aladdin")
    reply = await editor.ask("domain.pddl", format="prose")
    told = json.loads(run("solve", "--example", "aladdin", "--format", "json"))
    assert reply["result"]["stories"] == told["stories"]
    assert reply["document"] == run("solve", "--example", "aladdin", "--format", "prose")

    moves = ["(travel aladdin castle mountain)", "(slay aladdin dragon mountain)"]
    for count in [1, 2]:
        reply = await editor.ask("problem.pddl", options={"players": ["aladdin"], "after": moves[:count]})
        steps = [step["action"] for step in reply["result"]["stories"][0]["steps"]]
        assert steps[:count] == moves[:count]
        assert len(steps) > count
    options = {"players": ["aladdin"], "max_scenes": 4}
    assert (
        "<html"
        in (await editor.ask("problem.pddl", method="branch", options=options, format="html"))["document"]
    )
    with pytest.raises(JsonRpcException, match="unknown option"):
        await editor.ask("problem.pddl", options={"speed": 1})


async def test_errors_follow_the_text_and_their_fixes_mend_it(editor):
    editor.example("aladdin")
    sound = editor.text("problem.pddl").replace("\n", "\r\n").replace("(:goal", "#| 🧞 |# (:goal")
    editor.write("problem.pddl", sound.replace("(:goal (and (", "(:goal (and (at jafar catsle) ("))
    assert await editor.errors("problem.pddl") == [("unknown-object", "catsle")]
    respell, declare = await editor.actions("problem.pddl", "catsle")
    assert respell.is_preferred
    assert not declare.is_preferred
    editor.apply_all(respell.edit)
    assert await editor.errors("problem.pddl") == []

    domain = editor.text("domain.pddl")
    editor.write("domain.pddl", domain.replace(":predicates", ":predicats").replace(":effect", "effect"))
    (fix_all,) = await editor.actions("domain.pddl", "(define", only=["source.fixAll"])
    editor.apply_all(fix_all.edit)
    assert editor.text("domain.pddl") == domain
    # An edit of the domain that is not saved reaches its problem.
    editor.write("domain.pddl", domain.replace("married-to", "spouse-of"))
    assert await editor.errors("problem.pddl") == [("unknown-predicate", "married-to")]


async def test_a_slip_is_warned_of_unasked(editor):
    editor.example("manor")
    editor.write("problem.pddl", editor.text("problem.pddl").replace("(path greenhouse study)", ""))
    while "one-way-relation" not in [
        it.code for it in editor.client.diagnostics.get(editor.uri("problem.pddl"), [])
    ]:
        await editor.client.wait_for_notification(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)


async def test_a_quest_finds_its_domain_and_its_town(editor):
    laws = "(define (domain d) (:predicates (fed ?who)) (:action eat :parameters (?who) :effect (fed ?who)))"
    (editor.folder / "laws.pddl").write_text(laws)
    (editor.folder / "other.pddl").write_text("(define (domain other))")
    (editor.folder / "quests").mkdir()
    (editor.folder / "quests/town.pddl").write_text("(define (problem town) (:domain d) (:objects tom))")
    quest = "(define (problem q) (:domain d) (:goal (fed tom)))"
    editor.write("quests/q.pddl", quest)
    assert await editor.errors("quests/q.pddl") == []

    editor.write("lone.pddl", quest.replace("(:domain d)", "(:domain far)"))
    assert await editor.errors("lone.pddl") == [("missing-domain", "")]
    editor.write(
        "lone.pddl", ";@with laws.pddl\n;@with ./quests/../quests/town.pddl\n" + editor.text("lone.pddl")
    )
    assert await editor.errors("lone.pddl") == []

    (editor.folder / "laws.pddl").write_text(laws.replace(":effect", ":efect"))
    editor.write("quests/q.pddl", quest + "\n")
    assert await editor.errors("quests/q.pddl") == [(None, "")]
    assert "laws.pddl has an error" in editor.client.diagnostics[editor.uri("quests/q.pddl")][0].message


async def test_it_navigates_and_renames_across_every_problem(editor):
    client = editor.client
    editor.example("manor")
    (editor.folder / "second.pddl").write_text(editor.text("problem.pddl"))
    editor.write("problem.pddl", editor.text("problem.pddl"))
    use = editor.at("problem.pddl", "heir-of", 2)

    hover = await client.text_document_hover_async(types.HoverParams(**use))
    assert "(heir-of ?heir - character ?c - character)" in hover.contents.value
    (place,) = await client.text_document_definition_async(types.DefinitionParams(**use))
    assert (place.uri, place.range.start) == (
        editor.uri("domain.pddl"),
        editor.at("domain.pddl", "heir-of")["position"],
    )
    params = types.ReferenceParams(**use, context=types.ReferenceContext(include_declaration=True))
    names = ["domain.pddl", "problem.pddl", "second.pddl"]
    count = sum(editor.text(name).count("heir-of") for name in names)
    assert len(await client.text_document_references_async(params)) == count
    assert {"go", "heir-of", "detective"} <= {symbol.name for symbol in await editor.outline("domain.pddl")}

    with pytest.raises(JsonRpcException, match="taken"):
        await editor.rename("problem.pddl", "heir-of", "reconciled")
    await editor.rename("problem.pddl", "heir-of", "inherits-from")
    await editor.rename("domain.pddl", "?to - place)\n    :precondition", "?goal")
    assert "{c} went to {goal}" in editor.text("domain.pddl")
    for name in names:
        assert "heir-of" not in editor.text(name)
        assert await editor.errors(name) == []


async def test_it_completes_and_formats_beliefs_too(editor):
    client = editor.client
    editor.example("forgery")
    sound = editor.text("problem.txt")
    editor.write("problem.txt", sound.replace("forger(Vera);", "forger(Ve"))
    assert await editor.errors("problem.txt") == [("unclosed-parenthesis", "(")]
    items = await client.text_document_completion_async(
        types.CompletionParams(**editor.at("problem.txt", "r(Ve", 4))
    )
    editor.apply("problem.txt", [item.text_edit for item in items if item.label == "Vera"])
    assert "forger(Vera\n" in editor.text("problem.txt")

    editor.write("problem.txt", sound.replace(" = ", "=").replace(";\nat", "; at"))
    params = types.DocumentFormattingParams(
        **editor.document("problem.txt"), options=types.FormattingOptions(4, True)
    )
    editor.apply("problem.txt", await client.text_document_formatting_async(params))
    assert editor.text("problem.txt") == sound
    await editor.rename("problem.txt", "expert(", "appraiser")
    assert "property appraiser(" in editor.text("domain.txt")
    assert await editor.errors("domain.txt") == []
