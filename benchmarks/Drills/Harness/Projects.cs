using System.Globalization;
using System.Text.RegularExpressions;
using ReconstructionSuite.Tests;
using static System.FormattableString;

namespace ReconstructionSuite.Drills.Harness;

/// <summary>Project files that share neither a site nor a building, so that no stage of one can be answered from another's cache.</summary>
public static partial class Projects
{
    private const int Lengths = 50, Depths = 40;

    private static readonly string Example = File.ReadAllText(Path.Combine(Checkout.Root, "examples", "two-storey-house.yaml"));

    /// <summary>The example house, with its two alternatives, in other sizes and on other sites.</summary>
    public static IReadOnlyList<string> Houses(int count, int first = 0) => [.. Enumerable.Range(first, count).Select(House)];

    /// <summary>One room with one alternative: the least that goes through every stage but Steel.</summary>
    public static IReadOnlyList<string> Huts(int count, int first = 0) => [.. Enumerable.Range(first, count).Select(Hut)];

    /// <summary>A hut with a steel beam under its roof.</summary>
    public static string SteelHut() => Hut(0).Change("\nmaterials:\n", "\nmaterials:\n  s275: { kind: steel, grade: S275 }\n")
        .Change("    floors:\n", "    beams: [{ type: beam, from: [0, 1.5], to: [3.5, 1.5] }]\n    floors:\n")
        + "memberTypes: { beam: { material: s275, profile: IPE160 } }\n";

    private static string House(int number)
    {
        var size = Size.Of(number, length: 9.5m, depth: 8);
        return Sited(number, "House").Change("[10,", Invariant($"[{size.Length},")).Change("8.5]", Invariant($"{size.Depth}]"))
            .Change("height: 3.0", Invariant($"height: {size.Height}"));
    }

    private static string Hut(int number)
    {
        var (text, (x, y, height)) = (Sited(number, "Hut"), Size.Of(number, length: 3.5m, depth: 3));
        return text[..text.IndexOf("\nstoreys:", StringComparison.Ordinal)] + Invariant(
            $$"""

            storeys:
              - name: ground
                height: {{height}}
                walls:
                  - { name: south, type: bearing, from: [0, 0], to: [{{x}}, 0] }
                  - { name: north, type: bearing, from: [0, {{y}}], to: [{{x}}, {{y}}] }
                  - { name: west, type: bearing, from: [0, 0], to: [0, {{y}}] }
                  - { name: east, type: bearing, from: [{{x}}, 0], to: [{{x}}, {{y}}] }
                floors:
                  - { type: roof, outline: [[0, 0], [{{x}}, 0], [{{x}}, {{y}}], [0, {{y}}]], span: 90 }
            foundations: { kind: strip, material: c25, width: 0.7, height: 0.5, depth: 1.0 }
            alternatives:
              - name: block

            """);
    }

    private static string Sited(int number, string kind)
    {
        var severity = 0.8m + (number % 41 * 0.005m);
        var text = Example.Change("name: Two-storey house", Invariant($"name: {kind} {number}"))
            .Change("latitude: 42.294824", Invariant($"latitude: {42.294824m + (number * 0.000001m)}"))
            .Change("altitude: 860", Invariant($"altitude: {600 + (number % 300)}"));
        return Acceleration().Replace(text, ag => Invariant($"{decimal.Parse(ag.Value, CultureInfo.InvariantCulture) * severity:0.0000}"));
    }

    private static string Change(this string text, string before, string after) => text.Contains(before, StringComparison.Ordinal)
        ? text.Replace(before, after, StringComparison.Ordinal)
        : throw new DrillException($"The example house no longer has '{before}'.");

    [GeneratedRegex(@"(?<=\bag: )[0-9.]+")]
    private static partial Regex Acceleration();

    private sealed record Size(decimal Length, decimal Depth, decimal Height)
    {
        /// <summary>The number's digits, in a mixed base, are the three sizes.</summary>
        public static Size Of(int number, decimal length, decimal depth) =>
            new(length + (number % Lengths * 0.03m), depth + (number / Lengths % Depths * 0.025m), 2.9m + (number / Lengths / Depths * 0.005m));
    }
}
