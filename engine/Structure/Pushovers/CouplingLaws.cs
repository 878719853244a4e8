using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Mechanics.Nonlinear.Laws;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Idealisation;
using ReconstructionSuite.Engine.Structure.Pushovers.Laws;

namespace ReconstructionSuite.Engine.Structure.Pushovers;

/// <summary>The members over openings. A floor hides their axial force, so their strengths are fixed.</summary>
public sealed class CouplingLaws(Building building, CodeEdition edition, LoadsResult loads, DesignedSteel steel)
{
    private readonly WallSpandrels _spandrels = new(building, loads.Model, edition);

    public FixedStrengths OfSpandrel(FrameCoupling beam, MasonryStrengths masonry, PierKind kind)
    {
        var resistance = Spandrel(beam, masonry);
        return Law(
            resistance.Moment, resistance.Shear,
            CouplingDrifts.OfSpandrel(edition, kind, tied: resistance.Strut > 0, _spandrels.LintelOf(beam.Wall, beam.Opening)));
    }

    /// <summary>Less the tension with which it ties the spandrel, and less the shear of the load over the opening.</summary>
    public FixedStrengths OfRingBeam(FrameCoupling beam, MasonryStrengths masonry)
    {
        var (type, cage) = (building.WallTypes[beam.Wall.Type], Cage(beam.Wall));
        var (material, depth) = ((ConcreteMaterial)building.Materials[type.RingBeam!.Material], type.RingBeam.Depth);
        var (concrete, axis) = (ConcreteProperties.Of(material), BeamCage.AxisDistance(material.Cover ?? BeamCage.DefaultCover, depth));
        var shear = SectionShear.WithStirrups(concrete, beam.Wall.Thickness, 0.9 * (depth - axis), cage.Stirrups).Resistance;
        if (WallStrengthening.HasOldRingBeam(type)) shear = Math.Max(shear, SectionShear.WithoutStirrups(concrete, beam.Wall.Thickness, depth - axis, cage.Face));

        var section = RectangularSection.Symmetric(beam.Wall.Thickness, depth, axis, cage.Face);
        var tension = beam.HasSpandrel ? Spandrel(beam, masonry).Strut : 0;
        var moment = cage.Face > 0 ? SectionBending.Resistance(section, ConcreteProperties.Of(material, StrengthBasis.Ductile), -tension).Moment : 0;
        return Law(moment, Math.Max(0, shear - Carried(beam)), CouplingDrifts.OfRingBeam);
    }

    /// <summary>Over an opening of a new concrete wall, with the depth that its design counts on and without its diagonal bars.</summary>
    public FixedStrengths OfConcreteBeam(FrameCoupling beam)
    {
        var material = (ConcreteMaterial)building.Materials[building.WallTypes[beam.Wall.Type].Material];
        var drifts = new CouplingDrifts(CouplingDrifts.OfRingBeam.Flexure, ConcreteWallLaw.ShearDrift);
        if (steel.OfBeam(beam.Opening.SpandrelId) is not { } cage) return Law(0, 0, drifts);

        var (concrete, depth) = (ConcreteProperties.Of(material), Math.Min(beam.Opening.SpandrelDepth, beam.Opening.Width));
        var axis = BeamCage.AxisDistance(material.Cover ?? BeamCage.DefaultCover, depth);
        return Law(
            SectionBending.Resistance(RectangularSection.Symmetric(beam.Wall.Thickness, depth, axis, cage.Face), concrete, 0).Moment,
            Math.Max(0, SectionShear.WithStirrups(concrete, beam.Wall.Thickness, 0.9 * (depth - axis), cage.Stirrups).Resistance - Carried(beam)), drifts);
    }

    private static FixedStrengths Law(double moment, double shear, CouplingDrifts drifts) => new(
        moment, shear, drifts.Flexure, drifts.Residual > 0 ? [new(drifts.Shear, drifts.Residual), new(drifts.ResidualUntil, 0)] : [new(drifts.Shear, 0)]);

    private double Carried(FrameCoupling beam) => DesignActions.Combine(
        loads.OpeningLoads[beam.Opening.SpandrelId], loads.Combinations.Single(combination => combination.Kind == CombinationKind.SeismicGravity),
        load => Math.Max(load.ShearAtStart, load.ShearAtEnd));

    /// <summary>What is not given is nothing in an old beam. In one designed elsewhere it is the code's least steel, with stirrups of 6 mm at 250.</summary>
    private RingBeamSteel Cage(ModelWall wall)
    {
        var type = building.WallTypes[wall.Type];
        var (given, old) = (type.RingBeam!, WallStrengthening.HasOldRingBeam(type));
        return (old ? null : steel.OfRingBeam(wall)) ?? new RingBeamSteel(
            given.Bars is { } bars ? bars.Count / 2 * Units.BarArea(bars.Diameter) : old ? 0 : MasonryDetails.RingBeamSteel / 2,
            given.Stirrups is null && old ? 0 : 2 * Rebar.AreaPerMetre(given.Stirrups ?? new SpacedBars { Diameter = 6, Spacing = 0.25 }));
    }

    /// <summary>The ring beam is a member of its own, so its depth is not counted here as well. Of a ring beam and rods, the stronger is the tie.</summary>
    private SpandrelResistance Spandrel(FrameCoupling beam, MasonryStrengths masonry)
    {
        var type = building.WallTypes[beam.Wall.Type];
        var tie = type.RingBeam is { } ringBeam
            ? Units.BarForce(
                2 * Cage(beam.Wall).Face, ConcreteProperties.Of((ConcreteMaterial)building.Materials[ringBeam.Material], StrengthBasis.Ductile).Fyd)
            : 0;
        var section = new PierSection(beam.Opening.SpandrelDepth - (type.RingBeam?.Depth ?? 0), beam.Wall.Thickness);
        return SpandrelResistance.Of(section, beam.Opening.Width, Math.Max(tie, _spandrels.TieOf(beam.Wall, mean: true).Rods), masonry);
    }
}
