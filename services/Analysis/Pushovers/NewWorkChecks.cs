using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Engine.Structure.Pushovers;

namespace ReconstructionSuite.Services.Analysis.Pushovers;

/// <summary>The new parts that the pushover of an existing building takes to hold: an elastic top storey, and the anchors of steel frames.</summary>
internal sealed class NewWorkChecks(PushedBuilding building, IReadOnlyList<CurveAssessment> assessed)
{
    private static readonly CheckRule AddedStorey = new("pushover.added-storey", CheckKind.Strength, "NTC 7.8.5", "kN");
    private static readonly CheckRule Anchors = new("pushover.frame-anchors", CheckKind.Strength, "NTC 8.7.4", "kN");

    private readonly List<CurveAssessment> _judged = [.. assessed.Where(each => each.Curve.Bilinear is not null)];

    public void AddTo(FindingsBuilder findings)
    {
        if (_judged.Count == 0) return;

        foreach (var frame in building.SteelFrames) findings.Add(OfAnchors(frame));
        if (building.TopStorey == building.Levels.Count - 1) return;

        var storey = _judged.Select(OfAddedStorey).MaxBy(check => Math.Round(check.Utilisation, 6))!;
        findings.Add(storey);
        if (!storey.Passed) findings.Warn(storey.Element, "pushover.warn.added-storey", storey.Utilisation);
    }

    private Check OfAddedStorey(CurveAssessment each)
    {
        var (push, designed) = (each.Curve.Case, building.Analysed.Analysis.Storeys[^1]);
        var share = building.Levels[^1].Masses.Zip(building.BodyOf(push).Intensities(push.Pattern)[^1], (mass, intensity) => mass.Mass * intensity).Sum();
        var (shear, capacity) = (each.GreatestShear, push.IsAlongX() ? designed.ShearX : designed.ShearY);
        var working = new Working()
            .Given("Vb", shear, "kN", "pushover.symbol.base-shear")
            .Given("r", share, "", "pushover.symbol.top-share")
            .Step("V", "{r} · {Vb}", share * shear, "kN", "pushover.symbol.top-shear")
            .Given("Vd", capacity, "kN", "pushover.symbol.designed-shear");
        return AddedStorey.Apply(
            building.Analysed.Loads.Model.Storeys[^1].Name, PushoverChecks.Name(LimitState.SLV, each.Curve), share * shear, capacity, working);
    }

    /// <summary>Anchors are brittle, and the whole of a curve counts on the frame. So they must hold it to the end.</summary>
    private Check OfAnchors(WallSteelFrame frame)
    {
        var (worst, drift) = _judged.Select(each => (each.Curve, Drift: each.UltimateDrift(frame.Wall.Storey)))
            .MaxBy(each => (Math.Abs(each.Curve.Case.Heading.Dot(frame.Wall.Axis.Direction)) > 0.5, Math.Round(each.Drift, 7)));
        var shear = Math.Min(frame.Strength, frame.Stiffness * drift * frame.Wall.Height);
        var working = new Working()
            .Given("f", frame.Faces, "", "pushover.symbol.faces")
            .Given("n", 2 * frame.Piers.Count, "", "pushover.symbol.posts")
            .Given("MRd", frame.Moment, "kN·m", "pushover.symbol.hinge")
            .Given("h", frame.Wall.Height, "m", "pushover.symbol.frame-height")
            .Given("K", frame.Stiffness, "kN/m", "pushover.symbol.frame-stiffness")
            .Given("δ", drift, "", "pushover.symbol.ultimate-drift")
            .Step("V", "min({f} · {n} · 2 · {MRd} / {h}, {K} · {δ} · {h})", shear, "kN", "pushover.symbol.frame-shear")
            .Given("d", frame.Anchors.Diameter, "mm", "pushover.symbol.anchor-diameter")
            .Given("fd", frame.Masonry, "MPa", "pushover.symbol.anchor-masonry")
            .Given("fyd", ReinforcedMasonry.SteelStrength, "MPa", "pushover.symbol.anchor-steel")
            .Step("F", "π · {d}^2 / 4 · min(1.3 · √({fd} · {fyd}), 0.25 · {fyd}) / 1000", frame.Dowel, "kN", "pushover.symbol.dowel")
            .Given("L", frame.AnchoredLength, "m", "pushover.symbol.anchored-length")
            .Given("s", frame.Anchors.Spacing, "m", "pushover.symbol.anchor-spacing")
            .Step("VRd", "{f} · {L} / {s} · {F}", frame.Anchorage, "kN", "pushover.symbol.anchorage");
        return Anchors.Apply(frame.Wall.Id, PushoverChecks.Name(LimitState.SLV, worst), shear, frame.Anchorage, working);
    }
}
