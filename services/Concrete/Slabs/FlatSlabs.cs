using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete.Slabs;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Concrete.Slabs;

/// <summary>Finds the columns that carry a solid slab on bands no deeper than itself, and what they hand over to it.</summary>
internal sealed class FlatSlabs(ConcreteBuilding building, List<ModelFloor> floors)
{
    /// <summary>From the cover to the mean of the two layers of a band's bars, m.</summary>
    private const double ToMeanLayer = 0.024;

    /// <summary>A hole nearer than this many effective depths shortens the perimeter. EN 1992-1-1 6.4.2.</summary>
    private const double HoleReach = 6;

    private readonly Dictionary<string, Plate> _solid = floors.Where(floor => !floor.IsStair)
        .Select(floor => new Plate(floor, building.Typed.FloorTypes[floor.Type].Concrete!))
        .Where(plate => plate.Slab.Ribs is null).ToDictionary(plate => plate.Floor.Id);

    public void Run()
    {
        if (_solid.Count == 0) return;

        var members = building.Model.Members.ToDictionary(member => member.Id);
        foreach (var joint in building.Model.Joints)
        {
            var meeting = joint.Members.Select(id => members[id]).ToList();
            var beams = meeting.FindAll(member => member.Kind == MemberKind.Beam);
            var plates = beams.SelectMany(beam => beam.Floors).Distinct().Select(_solid.GetValueOrDefault).OfType<Plate>()
                .Where(plate => plate.Shape.DistanceTo(joint.At) <= beams.Max(beam => Section(beam).Width)).ToList();
            if (plates.Count == 0 || !beams.TrueForAll(beam => IsBand(beam, plates.Max(plate => plate.Slab.Depth)))) continue;

            var columns = meeting.FindAll(member => member.Kind == MemberKind.Column);
            if (columns.Count > 0)
            {
                Check(joint, columns.Find(column => column.End.Joint == joint.Id), columns.Find(column => column.Start.Joint == joint.Id), beams, plates);
            }
        }
    }

    private bool IsBand(ModelMember beam, double slabDepth) =>
        building.Typed.MemberTypes[beam.Type] is var type && building.Typed.Materials[type.Material] is ConcreteMaterial
            && type.Depth <= slabDepth + Tolerances.Snap;

    private MemberSection Section(ModelMember member) => MemberSection.Of(building.Typed, building.Typed.MemberTypes[member.Type], building.Edition);

    private MemberActions Actions(ModelMember member) => new(building.Loads, building.Analysis, member);

    private void Check(ModelJoint joint, ModelMember? below, ModelMember? above, List<ModelMember> bands, List<Plate> plates)
    {
        var (column, slab) = ((below ?? above)!, plates.MinBy(plate => plate.Slab.Depth)!.Slab);
        var (mix, section) = (building.MixOf(slab.Material), Section(column));
        var depth = Math.Max(0.01, slab.Depth - mix.Cover - ToMeanLayer);
        if (plates.SelectMany(plate => plate.Holes).Any(hole => hole.DistanceTo(joint.At) < HoleReach * depth + Math.Max(section.Width, section.Depth) / 2))
        {
            building.Findings.NotChecked(joint.Id, "slab.not-checked.punching-hole");
            return;
        }

        // Which of the four quarters round the column have slab at the control perimeter.
        var (along, across) = ((section.Depth / 2 + 2 * depth) * column.Heading, (section.Width / 2 + 2 * depth) * column.Heading.Left);
        var filled = new[] { along + across, along - across, across - along, -1 * (along + across) }
            .Select(corner => HasSlab(joint.At + corner)).ToList();
        var edgeAcrossDepth = (filled[0] && filled[1]) || (filled[2] && filled[3]);
        var edgeAcrossWidth = (filled[0] && filled[2]) || (filled[1] && filled[3]);
        var position = filled.TrueForAll(has => has) ? ColumnPosition.Interior
            : edgeAcrossDepth || edgeAcrossWidth ? ColumnPosition.Edge
            : ColumnPosition.Corner;
        var turned = edgeAcrossDepth == edgeAcrossWidth ? section.Width < section.Depth : edgeAcrossWidth;

        var first = turned ? column.Heading.Left : column.Heading;
        var (c1, c2) = turned ? (section.Width, section.Depth) : (section.Depth, section.Width);
        var punching = new Punching(position, c1, c2, depth, mix.Concrete, Ratio(first, c2), Ratio(first.Left, c1));
        var shortest = punching.ShortestPerimeter(Gap(first, c1), Gap(first.Left, c2));
        new PunchingDesign(building, joint.Id, punching, punching.ControlPerimeter / shortest, slab.Depth, mix.Cover).Run([.. Transfers(below, above, first)]);

        // From the column's faces to the nearer edge of the slab, as far as an edge can matter.
        double Gap(Point direction, double side) => new[] { direction, -1 * direction }.Min(sense =>
        {
            var (gap, farthest, step) = (0.0, c1 + c2 + 3 * Math.PI * depth, depth / 4);
            if (HasSlab(joint.At + (side / 2 + farthest) * sense)) return farthest;

            while (gap < farthest && HasSlab(joint.At + (side / 2 + gap + step) * sense)) gap += step;
            return gap;
        });

        bool HasSlab(Point at) => plates.Exists(plate => plate.Shape.DistanceTo(at) <= Tolerances.Snap);

        // The bands have at least the top steel that their hogging needs with the longest lever arm.
        double Ratio(Point direction, double side) => bands.Where(band => Math.Abs(band.Heading.Dot(direction)) > Math.Sqrt(0.5)).Select(band =>
        {
            var (actions, station) = (Actions(band), band.Start.Joint == joint.Id ? 0 : ^1);
            var hogging = band.Inner.Contains(joint.Id) ? 0 : actions.Static(CombinationKind.Ultimate).Max(diagram => -diagram.Forces[station].My);
            return Math.Max(0, hogging) / (1000 * mix.Concrete.Fyd * depth * depth * Math.Max(Section(band).Width, side + 6 * depth));
        }).DefaultIfEmpty().Max();
    }

    /// <summary>The step in axial force and in moment between the column below and the one above. Seismic peaks have no sign, so moments add.</summary>
    private IEnumerable<Transfer> Transfers(ModelMember? below, ModelMember? above, Point first)
    {
        var (lower, upper) = (At(below, ^1), At(above, 0));
        for (var i = 0; i < Math.Max(lower.Count, upper.Count); i++)
        {
            var (under, over) = (lower.ElementAtOrDefault(i), upper.ElementAtOrDefault(i));
            yield return new(
                under.Name ?? over.Name, Math.Abs(under.Steady - over.Steady) + Math.Abs(under.Shaken - over.Shaken),
                under.First + over.First, under.Second + over.Second);
        }

        List<ColumnEnd> At(ModelMember? column, Index station)
        {
            if (column is null) return [];

            var actions = Actions(column);
            var (cosine, sine, gravity) = (Math.Abs(column.Heading.Dot(first)), Math.Abs(column.Heading.Cross(first)), actions.Gravity.Forces[station].N);
            return [.. actions.Static(CombinationKind.Ultimate).Concat(actions.Seismic()).Select(diagram =>
            {
                var (forces, seismic) = (diagram.Forces[station], diagram.Loads.Kind == CombinationKind.SeismicGravity);
                var (my, mz) = (Math.Abs(forces.My), Math.Abs(forces.Mz));
                return new ColumnEnd(
                    diagram.Combination, seismic ? gravity : forces.N, seismic ? Math.Abs(forces.N - gravity) : 0,
                    cosine * my + sine * mz, sine * my + cosine * mz);
            })];
        }
    }

    private readonly record struct ColumnEnd(string Name, double Steady, double Shaken, double First, double Second);

    private sealed record Plate(ModelFloor Floor, ConcreteFloor Slab)
    {
        public Region Shape => field ??= Region.Of(Floor.Outline);

        public IReadOnlyList<Region> Holes => field ??= [.. Floor.Holes.Select(Region.Of)];
    }
}
