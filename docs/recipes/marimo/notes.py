import marimo

app = marimo.App()


@app.cell
def _():
    import marimo as mo
    from widget import SlowNim

    game = mo.ui.anywidget(SlowNim(spec={"slice": "0..8, 0..8, 5", "position": "3 5 5"}))
    game
    return game, mo


@app.cell
def _(game, mo):
    mo.md(f"You are at {game.spec['position']}.")
