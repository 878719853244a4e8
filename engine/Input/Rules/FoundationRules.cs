using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Input.Rules;

/// <summary>Each kind of foundation has its own sizes, and no use for those of the others.</summary>
internal static class FoundationRules
{
    public static void Check(ProjectFile file, ProblemLog log)
    {
        var (rules, footing) = (new RecordRules("foundations", log), file.Foundations);
        if (!rules.AreSound("kind")) return;

        rules.Refuse(footing is { Width: 0, Kind: FoundationKind.Strip or FoundationKind.Pads }, "width", "input.key.missing", "width");
        rules.Refuse(footing is { Height: 0, Kind: not FoundationKind.Piles }, "height", "input.key.missing", "height");
        Only(footing.Width > 0, "width", FoundationKind.Strip, FoundationKind.Pads, FoundationKind.Piles);
        Only(footing.Length is not null, "length", FoundationKind.Pads);
        Only(footing.Pads.Count > 0, "pads", FoundationKind.Pads);
        Only(footing.Strips.Count > 0, "strips", FoundationKind.Strip, FoundationKind.Pads);
        Only(footing.BearingPressure is not null, "bearingPressure", FoundationKind.Strip, FoundationKind.Pads, FoundationKind.Raft);
        Only(footing.TieBeams is not null, "tieBeams", FoundationKind.Pads, FoundationKind.Piles);
        Only(footing.Overhang is not null, "overhang", FoundationKind.Raft);
        Only(footing.Bars is not null, "bars", FoundationKind.Strip, FoundationKind.Piles);
        Only(footing.Stirrups is not null, "stirrups", FoundationKind.Strip, FoundationKind.Piles);
        Only(footing.Mesh is not null, "mesh", FoundationKind.Pads, FoundationKind.Raft);
        Only(footing.DistortionLimit is not null, "distortionLimit", FoundationKind.Strip, FoundationKind.Pads);
        Only(footing.Springs, "springs", FoundationKind.Strip, FoundationKind.Pads, FoundationKind.Raft);
        rules.Refuse(
            footing is { Springs: true, SubgradeModulus: null, Kind: not FoundationKind.Piles }, "subgradeModulus", "input.value.needed-with", "springs");
        foreach (var repeated in footing.Pads.SelectMany(pad => pad.Columns).CountBy(column => column).Where(column => column.Value > 1))
        {
            rules.Refuse(true, "pads", "foundation.input.repeated-column", Excerpt.Of(repeated.Key));
        }

        void Only(bool given, string field, params FoundationKind[] kinds) => rules.Refuse(
            given && !kinds.Contains(footing.Kind), field, "foundation.input.other-kind", Name(footing.Kind), string.Join(", ", kinds.Select(Name)));
    }

    private static string Name(FoundationKind kind) => kind.ToString().ToLowerInvariant();
}
