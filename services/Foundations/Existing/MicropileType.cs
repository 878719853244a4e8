using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Foundations.Piles;
using ReconstructionSuite.Services.Foundations.Piling;

namespace ReconstructionSuite.Services.Foundations.Existing;

/// <summary>The micropiles of one work, with one diameter and one length.</summary>
internal sealed class MicropileType
{
    private readonly PiledGround bulb;
    private readonly double netWeight;

    public MicropileType(AnalysedBuilding building, Micropiles work, double diameter, double length)
    {
        var piles = new Piles { Installation = PileInstallation.Micropile, Diameter = diameter, Length = length, Tube = work.Tube, Profiles = work.Profiles };
        var foundation = building.Building.Foundations with { Material = work.Material, Piles = piles };
        Design = new PileDesign(building with { Building = building.Building with { Foundations = foundation } });
        Shafts = TubeShaft.Choices(Design.Ground, piles, Design.Strengths);

        var grouting = work.Grouting ?? PileGrouting.Gravity;
        var swell = Swell(grouting);
        bulb = new(building.Basis.Site, foundation with { Piles = piles with { Diameter = swell * diameter } }, grouting == PileGrouting.Repeated);

        // The tip is not relied on, but it carries what the soil that was drilled out weighed.
        var soil = (bulb.Profile.TotalStress(bulb.Pile.Tip) - bulb.Profile.TotalStress(bulb.Pile.Head)) / length;
        netWeight = Math.Max(0, Design.Concrete.UnitWeight - soil) / (swell * swell);
    }

    public PileDesign Design { get; }

    /// <summary>The lightest first.</summary>
    public IReadOnlyList<PileShaft> Shafts { get; }

    /// <summary>α: the diameter of the grout over that of the hole.</summary>
    public static double Swell(PileGrouting grouting) => grouting switch { PileGrouting.Gravity => 1, PileGrouting.Global => 1.1, _ => 1.5 };

    /// <summary>The piles interfere as their holes do, and hold no more than the block that their grout outlines.</summary>
    public double Efficiency(int pairs, double pitch, double gauge)
    {
        var (hole, grout) = (Design.Pile.Diameter, bulb.Pile.Diameter);
        var block = (2 * ((pairs - 1) * pitch + gauge) + Math.PI * grout) / (2 * pairs * Math.PI * grout);
        return Math.Min(block, PileGroups.AxialEfficiency(2, pairs, Math.Sqrt(pitch * gauge) / hole, bulb.FineSoil));
    }

    /// <summary>The grid takes no tension, so no pile is pulled.</summary>
    public IEnumerable<Check> AlongTheAxis(PileSet set) => new GroundResistance(bulb, set, netWeight).Compression();

    public IEnumerable<Check> OfTube(PileSet set, PileShaft shaft) => shaft.Checks(set).Concat(new GroundResistance(Design.Ground, set, 0).Sideways(shaft));
}
