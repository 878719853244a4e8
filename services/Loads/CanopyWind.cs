using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Loads;

/// <param name="Pressure">Downwards, per m² of plan.</param>
internal sealed record RoofPressure(ModelFloor Floor, Region Part, double Pressure);

/// <summary>One wind on a canopy: its horizontal force is in the case, and its vertical one on the roof.</summary>
internal sealed record CanopyLoad(LoadCase Case, IReadOnlyList<RoofPressure> Pressures);

/// <summary>The wind on an open canopy (tettoia), from four sides, downwards and upwards. Circolare 2019 C3.3.8.2.</summary>
internal sealed class CanopyWind
{
    /// <summary>cp of a solid beam, C3.3.8.6.1, and the highest cf of Tab. C3.3.XIX.</summary>
    private const double MemberDrag = 1.4, RibbedFriction = 0.04;

    /// <summary>Degrees. The tables are drawn up to this pitch, and their lines are continued beyond it.</summary>
    private const double SteepestTabulated = 30;

    private static readonly bool[] Downwards = [true, false];

    private readonly BuildingModel _model;
    private readonly List<ModelFloor> _roofs;
    private readonly Dictionary<string, MemberSection> _sections;
    private readonly double _peak, _blockage, _friction;

    /// <summary>Up the steepest slope, or along X.</summary>
    private readonly Point _uphill;

    /// <summary>1 for a ridge between two slopes, -1 for a valley and 0 for a single slope.</summary>
    private readonly int _fold;

    public CanopyWind(CodeEdition edition, Building building, BuildingModel model, double peakPressure, FindingsBuilder findings)
    {
        if (model.Storeys.Count > 1 || model.DecksOf(0).Count == 0
            || model.Walls.Count + model.Infills.Count + model.Balconies.Count + model.Parapets.Count > 0)
        {
            throw new BadInputException("wind.canopy", Messages.Get("canopy.input.closed"));
        }

        var canopy = building.Wind.Canopy!;
        (_model, _roofs, _peak, _blockage, _friction) = (model, model.DecksOf(0), peakPressure, canopy.Blockage, canopy.Friction ?? RibbedFriction);
        _sections = model.Members.Select(member => member.Type).Distinct()
            .ToDictionary(type => type, type => MemberSection.Of(building, building.MemberTypes[type], edition));

        var sloping = _roofs.Where(roof => Pitch(roof) > 0).OrderByDescending(Pitch).ToList();
        _uphill = sloping.Count > 0 ? Uphill(sloping[0]) : new(1, 0);
        if (sloping.Find(roof => Uphill(roof).Dot(_uphill) < 0) is { } opposite)
        {
            _fold = (opposite.Shape.Centroid - sloping[0].Shape.Centroid).Dot(_uphill) >= 0 ? 1 : -1;
        }

        var bays = Interval.Union(sloping.Where(roof => Uphill(roof).Dot(_uphill) > 0).Select(roof => roof.Shape.Extent(_uphill))).Count;
        if (sloping.Exists(roof => Math.Abs(Uphill(roof).Cross(_uphill)) > Tolerances.Parallel) || (_fold != 0 && bays > 1))
        {
            findings.NotChecked(null, "canopy.not-checked.shape");
        }

        foreach (var roof in _roofs) findings.Assume("wind.canopy", "canopy.assume.coefficients", roof.Id, Force(roof).Max, Force(roof).Min, _blockage);
        findings.Assume(null, _fold == 0 ? "canopy.assume.monopitch" : "canopy.assume.duopitch");
        findings.Assume("wind.canopy.friction", "canopy.assume.drag", MemberDrag, _friction);
        if (edition == CodeEdition.NTC2008) findings.Assume(null, "canopy.assume.edition");
        if (sloping.Exists(roof => Pitch(roof) > SteepestTabulated)) findings.Warn(null, "canopy.warn.steep", SteepestTabulated);

        Loads =
        [
            .. from down in Downwards
               from heading in new[] { _uphill, -1 * _uphill, _uphill.Left, -1 * _uphill.Left }
               from load in Blowing(heading, down)
               select load,
        ];
    }

    public IReadOnlyList<CanopyLoad> Loads { get; }

    /// <summary>The net pressure on the most loaded part of a roof, with suction as its negative minimum.</summary>
    public Extremes OnRoof(ModelFloor roof)
    {
        var (across, along, peak) = (Force(roof), Flat, _fold == 0 ? 2 : 1);
        return new(_peak * Math.Min(peak * across.Min, 2 * along.Min), _peak * Math.Max(peak * across.Max, 2 * along.Max));
    }

    private Extremes Flat => WindCoefficients.Canopy(CanopyRoof.Monopitch, 0, _blockage);

    private static double Pitch(ModelFloor roof) => roof.Slope?.Angle ?? 0;

    private static Point Uphill(ModelFloor roof) => PointAlgebra.Heading(roof.Slope?.Direction ?? 0);

    private Extremes Force(ModelFloor roof) => _fold == 0
        ? WindCoefficients.Canopy(CanopyRoof.Monopitch, Pitch(roof), _blockage)
        : WindCoefficients.Canopy(CanopyRoof.Duopitch, _fold * Pitch(roof), _blockage);

    /// <summary>Friction on both faces of the roof, and the drag of the members, none of which shields another, kN.</summary>
    private double Drag(Point heading) => _peak * (
        2 * _friction * _roofs.Sum(roof => roof.Area / Math.Cos(Units.ToRadians(Pitch(roof))))
        + MemberDrag * _model.Members.Sum(member => Facing(member, heading)));

    /// <summary>The area that loads the roof's level. The lower half of a column or a brace loads the ground.</summary>
    private double Facing(ModelMember member, Point heading)
    {
        var (section, across) = (_sections[member.Type], Math.Abs(member.Heading.Cross(heading)));
        return member.Length * member.Kind switch
        {
            MemberKind.Beam => section.Depth * across,
            MemberKind.Column => (section.Depth * across + section.Width * Math.Abs(member.Heading.Dot(heading))) / 2,
            _ => Math.Max(section.Depth, section.Width) / 2,
        };
    }

    private IEnumerable<CanopyLoad> Blowing(Point heading, bool down)
    {
        var acrossRidge = Math.Abs(heading.Dot(_uphill)) > 0.5;
        var degrees = (Math.Round(double.RadiansToDegrees(Math.Atan2(heading.Y, heading.X))) + 360) % 360;
        var name = FormattableString.Invariant($"W{(down ? "down" : "up")}({degrees:0}°");
        if (_fold == 0 || !acrossRidge) return [Of(name + ")", _roofs, eccentric: true)];

        var windward = _roofs.FindAll(roof => _fold * Uphill(roof).Dot(heading) > 0);
        var leeward = _roofs.FindAll(roof => _fold * Uphill(roof).Dot(heading) < 0);
        return [Of(name + ")", _roofs, false), Of(name + ", windward)", windward, false), Of(name + ", leeward)", leeward, false)];

        CanopyLoad Of(string caseName, List<ModelFloor> loaded, bool eccentric)
        {
            var (pressures, push, torque) = (new List<RoofPressure>(), Drag(heading) * heading, 0.0);
            var centre = Region.Union(_roofs.Select(roof => roof.Shape)).Centroid;
            foreach (var roof in loaded)
            {
                var coefficient = acrossRidge ? Force(roof) : Flat;
                var (pressure, tangent) = (_peak * (down ? coefficient.Max : coefficient.Min), PointAlgebra.Tangent(Pitch(roof)));

                // The horizontal part acts at the roof's mean level, so the vertical one moves further out to keep the moment of the whole.
                var shift = !eccentric ? 0 : acrossRidge ? 1 + tangent * tangent : 1;
                RoofPressure[] parts = [new(roof, roof.Shape, (1 - shift) * pressure), .. Windward(roof, loaded, heading, shift * pressure)];
                pressures.AddRange(parts.Where(part => part.Pressure != 0));

                foreach (var part in parts)
                {
                    var sideways = part.Pressure * part.Part.Area * tangent * Uphill(roof);
                    (push, torque) = (push + sideways, torque + (part.Part.Centroid - centre).Cross(sideways));
                }
            }

            var line = centre - torque / push.Dot(push) * push.Left;
            return new(new LoadCase(caseName, LoadKind.WindCanopy, PsiFactors.Wind) { Push = new StoreyWind(push.X, push.Y, line) }, pressures);
        }
    }

    /// <summary>All of a roof's force on its windward half, which puts the resultant a quarter of the depth from the edge.</summary>
    private static IEnumerable<RoofPressure> Windward(ModelFloor roof, List<ModelFloor> roofs, Point heading, double pressure)
    {
        // Floors that adjoin are one roof.
        var joined = Grouping.Connected(roofs, (a, b) => a.Shape.Grown(Tolerances.Snap).Intersect(b.Shape).Area > 0).First(group => group.Contains(roof));
        var whole = Region.Union(joined.Select(floor => floor.Shape));
        var (along, across) = (whole.Extent(heading), whole.Extent(heading.Left));
        var middle = across.Middle * heading.Left;
        var half = Region.Of(new Segment(middle, middle + heading).Band(new(along.Start - 1, along.Middle), across.Length));
        var part = roof.Shape.Intersect(half);
        if (part.Area > 0 && pressure != 0) yield return new(roof, part, pressure * whole.Area / whole.Intersect(half).Area);
    }
}
