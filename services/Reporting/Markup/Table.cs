using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Reporting.Markup;

internal sealed record Cell(Html Content, bool IsNumber = false)
{
    public static implicit operator Cell(string? text) => new($"{text}");

    public static implicit operator Cell(Html content) => new(content);

    public static Cell Number(string figure) => new($"{figure}", IsNumber: true);

    public static Cell Number(double? value, int decimals) => Number(Figures.Fixed(value, decimals));

    public static Cell Number(decimal? value, int decimals) => Number(Figures.Fixed(value, decimals));

    public Html Render() => IsNumber ? (Html)$"<td class=n>{Content}</td>" : $"<td>{Content}</td>";
}

internal static class Table
{
    /// <summary>Beyond this no one reads a list, and a large building's report would grow too heavy to open.</summary>
    public const int MostRows = 300;

    private const int RowsShownOpen = 50;

    /// <summary>The headings of a table are one message, divided by bars.</summary>
    public static string[] Headings(string key) => Messages.Text(key).Split('|');

    public static Html Of<T>(string headingsKey, IEnumerable<T> items, Func<T, Cell[]> row) => Of(Headings(headingsKey), items.Select(row));

    /// <summary>The first rows of what may be a very long list, and how many are left out.</summary>
    public static Html Capped<T>(string headingsKey, IReadOnlyCollection<T> items, Func<T, Cell[]> row) => Capped(Headings(headingsKey), items, row);

    public static Html Capped<T>(IReadOnlyList<string> headings, IReadOnlyCollection<T> items, Func<T, Cell[]> row, params IReadOnlyList<Cell[]> totals) =>
        Html.Join(
            Of(headings, items.Take(MostRows).Select(row), totals),
            items.Count > MostRows ? Blocks.Remark("report.rows-left-out", MostRows, items.Count) : Html.Empty);

    public static Html FoldedIfLong(int rows, Html table) => rows <= RowsShownOpen ? table : Blocks.Collapsed(Messages.Text("report.rows", rows), table);

    /// <summary>Empty without rows. A heading is aligned as the first cell under it.</summary>
    public static Html Of(IReadOnlyList<string> headings, IEnumerable<Cell[]> rows, params IReadOnlyList<Cell[]> totals)
    {
        Cell[]? first = null;
        var body = Html.Each(rows, cells =>
        {
            first ??= cells;
            return Row(cells);
        });
        if (first is null) return Html.Empty;

        var head = Html.Join(headings.Zip(first, Heading));
        var foot = totals.Count == 0 ? Html.Empty : $"<tfoot>{Html.Each(totals, Row)}</tfoot>";
        return $"<div class=scroll><table><thead><tr>{head}</tr></thead><tbody>{body}</tbody>{foot}</table></div>";
    }

    private static Html Heading(string text, Cell below) => below.IsNumber ? (Html)$"<th class=n>{text}</th>" : $"<th>{text}</th>";

    private static Html Row(Cell[] cells) => ((Html)$"<tr>{Html.Each(cells, cell => cell.Render())}</tr>\n").Flattened();
}
