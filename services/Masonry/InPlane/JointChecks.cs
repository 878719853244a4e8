using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Services.Masonry.Checking;
using ReconstructionSuite.Services.Masonry.Elements;
using ReconstructionSuite.Services.Masonry.Reinforcement;

namespace ReconstructionSuite.Services.Masonry.InPlane;

/// <summary>The vertical shear between a pier and the walls that are bonded to it as flanges.</summary>
internal sealed class JointChecks(MasonryPier pier, DesignSituation? only = null)
{
    public const string SeismicId = "masonry.joint.shear";

    private static readonly CheckRule Seismic = new(SeismicId, CheckKind.Strength, "NTC 4.5.4, EN 1996-1-1 6.2", "kN");
    private static readonly CheckRule Static = Seismic with { Id = "masonry.joint.shear-static" };

    private readonly List<Joint> _joints =
    [
        .. from crossing in pier.Wall.Model.Crossings
           where pier.Model.Extent.Contains(crossing.At)
           from forces in MemberForces.Of(pier.Wall, crossing.Id, only)
           select new Joint(crossing, forces),
    ];

    public static bool IsSeismic(Check check) => check.Id == Seismic.Id;

    public IEnumerable<Check> All(PierSteel? steel) => _joints.Select(joint => Shear(joint, steel));

    private Check Shear(Joint joint, PierSteel? steel)
    {
        var masonry = pier.Type.Strengths(joint.Forces.Situation);
        var heights = pier.Building.OthersAt(pier.Wall.Model, joint.Crossing).Select(other => other.Height).Append(pier.Model.Height);
        var section = pier.Section with { Length = heights.Min() };
        var worst = joint.Forces.Actions.MaxBy(action => Math.Abs(action.Forces.V));
        var resistance = PierResistance.Joint(section, masonry);
        var working = new Working().Given("V", Math.Abs(worst.Forces.V), "kN", "masonry.symbol.vertical-shear")
            .Given("h", section.Length, "m", "masonry.symbol.joint-height")
            .Thickness(section.Thickness)
            .Given("fv0", masonry.Cohesion, "MPa", "masonry.symbol.cohesion");
        if (steel is null)
        {
            working.Factor(masonry).Step("VRd", "1000 · {h} · {t} · {fv0} / {γ}", resistance, "kN", "masonry.symbol.vrd");
        }
        else
        {
            working.Compression(masonry).Step("VtM", "1000 · {h} · {t} · {fv0} / {γ}", resistance, "kN", "masonry.symbol.masonry-shear");
            steel.ShowShear(working, section.Length, "{h}");
            resistance = ReinforcedSection.Joint(section, steel.Layers, ReinforcedMasonry.SteelStrength, masonry);
            working.Step("VRd", "min({VtM} + {VtS}, 1000 · 0.3 · {fd} · {t} · {h})", resistance, "kN", "masonry.symbol.vrd");
        }

        return (joint.Forces.IsSeismic ? Seismic : Static).Apply(joint.Crossing.Id, worst.Combination, worst.Forces.V, resistance, working);
    }

    private sealed record Joint(WallCrossing Crossing, MemberForces Forces);
}
