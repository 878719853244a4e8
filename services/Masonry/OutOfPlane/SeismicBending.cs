using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Services.Masonry.Checking;
using ReconstructionSuite.Services.Masonry.Elements;

namespace ReconstructionSuite.Services.Masonry.OutOfPlane;

/// <summary>A pier shaken across its plane, with the wall over and under half of each opening beside it.</summary>
internal static class SeismicBending
{
    public static readonly CheckRule Rule = new("masonry.pier.out-of-plane", CheckKind.Strength, "NTC 7.8.1.5.2, 7.8.2.2.3", "kN·m");

    /// <param name="steelArea">mm² of vertical bars; null for plain masonry.</param>
    public static Check Of(MasonryPier pier, double? steelArea)
    {
        var (building, height, free) = (pier.Building, pier.Model.ClearHeight, pier.IsCantilever);
        var gravity = building.Actions.SeismicGravity;
        var working = new Working().Section(pier.Section).Given("h", height, "m", "masonry.symbol.clear-height");

        var span = free ? 2 * height : pier.IsWithinSeismicLimits ? (double?)null : height;
        var acceleration = working.Acceleration(
            building, building.Carried(pier.Type, span, building.Model.Storeys[pier.Wall.Model.Storey].Base + pier.Model.Height / 2));
        var area = pier.Model.Length * height
            + pier.OpeningsBeside.Sum(opening => opening.Width / 2 * Math.Max(0, height - (opening.Head - opening.Sill)));
        var wall = new ShakenWall(
            height, free ? WallSupport.Cantilever : WallSupport.Pinned, area * pier.Type.WeightPerArea, acceleration, NonStructural.MasonryWallFactor)
        {
            TopWeight = free ? pier.Combined(gravity, load => load.FromStorey) : 0,
        };

        var own = pier.SelfWeight(gravity);
        var force = wall.AxialForce(pier.TopForce(gravity) + own, own);
        var (tolerance, topMoment) = (HingedWall.Tolerance(height), Math.Abs(pier.TopMoment(gravity)));
        var moment = wall.Moment(force, tolerance) + (free ? topMoment : topMoment / 2);
        working.Given("A", area, "m²", "masonry.symbol.shaken-area")
            .Given("w", pier.Type.WeightPerArea, "kPa", "masonry.symbol.wall-weight")
            .Given("qa", wall.Qa, "", "masonry.symbol.qa")
            .Step("Fa", "{Sa} · {A} · {w} / {qa}", wall.Force, "kN", "masonry.symbol.fa")
            .Given("N", force, "kN", free ? "masonry.symbol.n-base" : "masonry.symbol.n-middle")
            .Given("M0", topMoment, "kN·m", "masonry.symbol.top-moment");
        if (free) working.Given("Wt", wall.TopWeight, "kN", "masonry.symbol.top-weight");
        working.Step(
            "M", free ? "{Fa} · {h} / 2 + {Sa} · {Wt} / {qa} · {h} + {N} · {h} / 200 + {M0}" : "{Fa} · {h} / 8 + {N} · {h} / 200 + {M0} / 2",
            moment, "kN·m", "masonry.symbol.moment");

        // The foot of a cantilever has only the straps that are anchored beyond it.
        var straps = pier.Type.Straps;
        var section = BendingSection.OutOfPlane(pier.Section, steelArea, pier.Type.Seismic) with
        {
            Strapped = free && straps.AtEnds == 0 ? null
                : axial => StrappedPier.OutOfPlane(pier.Section, axial, pier.Type.Seismic, straps.OnFace, straps.Strain),
        };
        return Rule.Apply(pier.Id, "SLV", moment, section.Resistance(force), section.Show(working, force, "{t}", "{l}"));
    }
}
