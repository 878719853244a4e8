using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Reporting;

namespace ReconstructionSuite.Services.Tests.Framing;

/// <summary>Small steel and timber frames. Their floors span along Y, onto the beams <c>x0</c> and <c>x1</c>.</summary>
internal static class LightFrames
{
    public const string Span = "s0/x0/span-1", Column = "s0/c0-0", Diagonal = "s0/south/diagonal-1";

    public const string Flexible = "{ selfWeight: 0.3, category: H, depth: 0.1, designedElsewhere: true }";

    public static TestFrame Welded { get; } = new(1, 1, 1) { Column = Profile("HEB200"), Beam = Profile("IPE270") };

    public static TestFrame Pinned { get; } = Braced(Welded with { Column = Profile("HEA160", "ends: pinned"), Beam = Profile("IPE270", "ends: pinned") });

    public static TestFrame Glulam { get; } = Braced(Welded with
    {
        Column = "{ material: glulam, width: 0.2, depth: 0.2 }",
        Beam = "{ material: glulam, width: 0.16, depth: 0.44 }",
        Floor = "{ selfWeight: 0.6, finishes: 1, category: A, depth: 0.2, diaphragm: rigid, designedElsewhere: true }",
    });

    public static string Profile(string profile, string more = "") => $"{{ material: s275, profile: {profile}{(more.Length > 0 ? ", " : "")}{more} }}";

    /// <summary>The braces are of the columns' type.</summary>
    public static TestFrame Braced(TestFrame frame) => frame with
    {
        InStorey = FormattableString.Invariant($"braces: [{{ name: south, type: column, from: [0, 0], to: [{frame.SpanX}, 0], crossed: true }},")
            + FormattableString.Invariant($" {{ name: west, type: column, from: [0, 0], to: [0, {frame.SpanY}] }},")
            + FormattableString.Invariant($" {{ name: east, type: column, from: [{frame.SpanX}, 0], to: [{frame.SpanX}, {frame.SpanY}] }}]"),
    };

    public static Check Of(this StageFindings findings, string element, string id) =>
        findings.Checks.Single(check => check.Element == element && check.Id == id);

    public static double Value(this Check check, string symbol) => check.Working.Single(step => step.Symbol == symbol).Value;

    /// <summary>The numbers in the description of a supply.</summary>
    public static double[] Sizes(this StageFindings findings, string element, string key) =>
        [.. findings.Supplies.Single(supply => supply.Element == element && supply.Description.Key == key)
            .Description.Values.Select(value => value.Number!.Value)];

    /// <summary>Each check is unique, has no negative resistance and can be followed, and a connection that fails says why.</summary>
    public static StageFindings Sound(this StageFindings findings)
    {
        Assert.Distinct(findings.Checks.Select(check => (check.Element, check.Id)));
        Assert.All(findings.Checks, check => Assert.True(check.Capacity >= 0, check.Id));
        foreach (var kind in findings.Checks.GroupBy(check => check.Id)) WorkingTests.Verify(kind.MaxBy(check => check.Utilisation)!);
        Assert.All(
            findings.Checks.Where(check => !check.Passed && check.Id.Split('.')[1] != "member"),
            check => Assert.Contains(findings.Warnings, warning => warning.Element == check.Element));
        return findings;
    }
}
