using System.Globalization;
using System.Text;

namespace ReconstructionSuite.Services.Tests.Buildings;

/// <summary>
/// A rectangular frame on the site of the two-storey example, as a project file. Columns are named <c>c0-0</c> by their lines,
/// beams <c>x0</c> and <c>y0</c> by their direction and line, and storeys <c>s0</c>.
/// </summary>
internal sealed record TestFrame(int BaysX = 2, int BaysY = 2, int Storeys = 2)
{
    public double SpanX { get; init; } = 5;

    public double SpanY { get; init; } = 4;

    public double Height { get; init; } = 3;

    public string Column { get; init; } = "{ material: c30, width: 0.4, depth: 0.4 }";

    public string Beam { get; init; } = "{ material: c30, width: 0.3, depth: 0.5 }";

    public string Floor { get; init; } = "{ selfWeight: 3, finishes: 2, category: A, depth: 0.24, diaphragm: rigid, designedElsewhere: true }";

    public string Foundations { get; init; } = "{ material: c30, width: 1, height: 0.8, depth: 1.2, designedElsewhere: true }";

    /// <summary>More fields of each storey, such as <c>braces: [...]</c>.</summary>
    public string InStorey { get; init; } = "";

    /// <summary>More top-level sections, such as <c>analysis: {...}</c>.</summary>
    public string More { get; init; } = "";

    public string Yaml()
    {
        var house = TestHouse.Text("two-storey-house");
        var text = new StringBuilder(house[..house.IndexOf("\nmaterials:", StringComparison.Ordinal)]);
        var (x, y) = (BaysX * SpanX, BaysY * SpanY);
        text.Append(CultureInfo.InvariantCulture, $$"""

            materials:
              c30: { kind: concrete, class: C30/37 }
              s275: { kind: steel, grade: S275 }
              glulam: { kind: timber, class: GL24h }
              block: { kind: masonry, unit: clay, voids: 45%, fbk: 10, mortar: M5, unitWeight: 9 }
            wallTypes:
              infill: { material: block, thickness: 0.25, finishes: 0.5, infill: {} }
            memberTypes:
              column: {{Column}}
              beam: {{Beam}}
            floorTypes:
              floor: {{Floor}}
            foundations: {{Foundations}}
            {{More}}
            storeys:
              - name: s0
                height: {{Height}}
                floors: [{ name: floor, type: floor, outline: [[0, 0], [{{x}}, 0], [{{x}}, {{y}}], [0, {{y}}]], span: 90 }]
                {{InStorey}}
                columns:

            """);
        foreach (var (i, j) in Enumerable.Range(0, BaysX + 1).SelectMany(i => Enumerable.Range(0, BaysY + 1).Select(j => (i, j))))
        {
            Line($"      - {{ name: c{i}-{j}, type: column, at: [{i * SpanX}, {j * SpanY}] }}");
        }

        Line($"    beams:");
        for (var j = 0; j <= BaysY; j++) Line($"      - {{ name: x{j}, type: beam, from: [0, {j * SpanY}], to: [{x}, {j * SpanY}] }}");
        for (var i = 0; i <= BaysX; i++) Line($"      - {{ name: y{i}, type: beam, from: [{i * SpanX}, 0], to: [{i * SpanX}, {y}] }}");
        for (var storey = 1; storey < Storeys; storey++) Line($"  - {{ name: s{storey}, like: s0 }}");
        return text.ToString();

        void Line(FormattableString line) => text.Append(line.ToString(CultureInfo.InvariantCulture)).Append('\n');
    }
}
