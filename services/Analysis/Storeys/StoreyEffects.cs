using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Codes.Storeys;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Engine.Structure.Storeys;

namespace ReconstructionSuite.Services.Analysis.Storeys;

/// <summary>The forces in the piers: weights from the take-down, and their shares of the wind and the earthquake.</summary>
internal sealed class StoreyEffects(LoadsResult loads, StoreyModel model, IReadOnlyList<StoreyAction> earthquake, double secondOrder)
{
    private static readonly Point AlongX = new(1, 0), AlongY = new(0, 1);

    private enum Cut { Footing, Base, Top }

    /// <summary>A cantilever is checked at its foot alone: its top has no moment, and only a part of the shear.</summary>
    public Dictionary<string, IReadOnlyList<SectionEffects>> OfPiers() => model.Storeys.SelectMany(storey => storey.Piers).ToDictionary(
        pier => pier.Pier.Id,
        IReadOnlyList<SectionEffects> (pier) =>
            pier.Idealised.Restraint == PierRestraint.Fixed ? [At(pier, Cut.Base), At(pier, Cut.Top)] : [At(pier, Cut.Base)]);

    public Dictionary<string, SectionEffects> OnFootings() => model.Storeys[0].Piers.ToDictionary(pier => pier.Pier.Id, pier => At(pier, Cut.Footing));

    /// <summary>The piers' shears add up to their storey's.</summary>
    public Check Equilibrium() => Balance.Worst(
        "piers.equilibrium",
        from index in Enumerable.Range(0, model.Storeys.Count)
        from heading in new[] { AlongX, AlongY }
        let load = Shaken(index, heading)
        select new Balance(
            $"{loads.Model.Storeys[index].Name} {(heading == AlongX ? 'X' : 'Y')}", load.Shear,
            model.Storeys[index].Piers.Sum(pier => Share(pier, Cut.Base, load).V * pier.Wall.Axis.Direction.Dot(heading))));

    private SectionEffects At(ModelPier pier, Cut cut)
    {
        var (index, shares) = (pier.Wall.Storey, model.Storeys[pier.Wall.Storey].Shares);
        var (x, y) = (Shaken(index, AlongX), Shaken(index, AlongY));
        return new(
            cut == Cut.Top ? SectionPlace.Top : SectionPlace.Base, [.. loads.Cases.Zip(loads.PierLoads[pier.Pier.Id], Case)],
            Share(pier, cut, x), Share(pier, cut, y),
            Share(pier, cut, shares.Accidental(x, model.Eccentricity)), Share(pier, cut, shares.Accidental(y, model.Eccentricity)));

        InPlaneForces Case(LoadCase load, PierLoad weight) => load.Kind switch
        {
            LoadKind.WindX => Share(pier, cut, Blown(index, AlongX)),
            LoadKind.WindY => Share(pier, cut, Blown(index, AlongY)),
            _ => new(weight.AxialForce + cut switch { Cut.Footing => weight.UnderSills, Cut.Top => -weight.SelfWeight, _ => 0 }, 0, 0),
        };
    }

    private InPlaneForces Share(ModelPier pier, Cut cut, StoreyLoad load)
    {
        if (pier.Pier.GravityOnly) return default;

        var (storey, shares) = (loads.Model.Storeys[pier.Wall.Storey], model.Storeys[pier.Wall.Storey].Shares);
        var foot = shares.AtFoot(pier.Idealised, load);
        if (cut == Cut.Base || pier.Idealised.Restraint == PierRestraint.Cantilever) return foot;
        if (cut == Cut.Footing) return foot with { M = foot.M + foot.V * pier.Pier.RigidFoot };

        // The axial forces at the tops balance the overturning moment at mid-height, where fixed piers have no moment of their own.
        var axial = shares.AtFoot(pier.Idealised, load with { Moment = load.Moment - load.Shear * (storey.Top - storey.Base) / 2 }).N;
        return new(axial, foot.V, -foot.V * pier.Idealised.ShearSpan);
    }

    private StoreyLoad Shaken(int index, Point heading) => new(heading, secondOrder * earthquake[index].Shear, secondOrder * earthquake[index].Moment);

    private StoreyLoad Blown(int index, Point heading)
    {
        var forces = loads.Wind.Select(wind => new Point(wind.AlongX, wind.AlongY).Dot(heading)).ToList();
        var action = StoreyAction.Of([.. loads.Model.Storeys.Select(storey => storey.Top)], forces)[index];
        var centre = model.Storeys[index].Resisting.MassCentre;
        return new(heading, action.Shear, action.Moment, loads.Wind.Zip(forces, (wind, force) => force * (wind.At - centre).Cross(heading)).Skip(index).Sum());
    }
}
